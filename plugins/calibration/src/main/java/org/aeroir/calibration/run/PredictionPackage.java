package org.aeroir.calibration.run;

import java.util.List;
import org.aeroir.calibration.Model;
import org.aeroir.calibration.VariableModel;
import org.aeroir.plugin.ChemometricPackage;
import org.aeroir.plugin.FileSource;
import org.aeroir.plugin.Parameter;
import org.aeroir.plugin.Result;
import org.aeroir.plugin.RunContext;
import org.aeroir.plugin.SpectraSource;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.support.AirConcentration;
import org.aeroir.support.Rows;
import org.aeroir.table.Table;

/** Applies a saved model to raw spectra. */
public final class PredictionPackage implements ChemometricPackage<PredictionPackage.Parameters> {
    public static final String ID = "prediction";

    /** The package's keys. */
    public record Parameters(
            @Parameter(label = "Model", help = "The model.json of a calibration.")
            FileSource model,

            @Parameter(
                    label = "Spectra",
                    help = "Spectra as the calibration was given them; the model repeats its steps.")
            SpectraSource spectra,

            @Parameter(
                    label = "Confidence",
                    defaultValue = "0.95",
                    min = 0.5,
                    max = 0.9999,
                    help = "The share of true values that the intervals should hold. A higher one widens them.")
            double confidence) {}

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Prediction";
    }

    @Override
    public String description() {
        return "Predicts from raw spectra with a saved model.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, RunContext context) {
        Model model = context.parse(parameters.model(), text -> ModelJson.read(text, context.steps()));
        Spectra spectra = context.spectra(parameters.spectra());
        List<VariableModel.Prediction> predictions = model.predict(spectra, parameters.confidence(), context);
        Rows rows = new Rows(
                List.of(Table.SAMPLE, "Variable", "Predicted", "Lower", "Upper", "Leverage", "T2", "Q"),
                Table.SAMPLE,
                "Variable");
        Rows inAir =
                new Rows(List.of(Table.SAMPLE, "Variable", "Predicted", "Lower", "Upper"), Table.SAMPLE, "Variable");
        Samples samples = spectra.samples();
        AirConcentration air = new AirConcentration(samples, model.unit(), null, null);
        for (VariableModel.Prediction each : predictions) {
            List<String> key = List.of(each.sample(), each.variable());
            rows.add(key, each.value(), each.lower(), each.upper(), each.leverage(), each.t2(), each.q());
            double factor = air.factor(each.sample());
            if (!Double.isNaN(factor) && !samples.isBlank(samples.indexOf(each.sample()))) {
                inAir.add(key, factor * each.value(), factor * each.lower(), factor * each.upper());
            }
        }
        Result.Builder result = Result.builder().table("predictions.csv", rows.build());
        if (air.isKnown()) {
            result.table("predictions_air.csv", inAir.build());
        }
        return result.build();
    }
}

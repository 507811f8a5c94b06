package org.aeroir.calibration;

import java.util.List;
import org.aeroir.InputException;
import org.aeroir.plugin.Feedback;
import org.aeroir.plugin.Recipe;
import org.aeroir.spectra.Spectra;
import org.aeroir.spectra.Wavenumbers;
import org.aeroir.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A saved calibration, which predicts from raw spectra.
 *
 * @param input the axis on which the steps were run
 * @param wavenumbers those that the variables use, after the steps
 * @param unit empty if none was given
 * @param simulated whether it was calibrated on simulated spectra
 */
public record Model(
        Wavenumbers input,
        Recipe steps,
        Wavenumbers wavenumbers,
        String unit,
        boolean simulated,
        List<VariableModel> variables) {
    /** The spectra as the variables take them. One that cannot be prepared is reported and left out. */
    public Spectra prepare(Spectra raw, Feedback feedback) {
        if (simulated && !raw.samples().isSimulated()) {
            feedback.warn(
                    "The model was calibrated on simulated spectra. Its predictions say nothing about real filters.");
        }
        return Predictors.at(
                        steps.apply(
                                new Regridding(raw.wavenumbers(), input).apply(raw, wavenumbers, feedback), feedback),
                        wavenumbers,
                        feedback)
                .used();
    }

    /** The variable of that name, or the first if none is named. */
    public VariableModel variable(@Nullable String name) {
        return variables.stream()
                .filter(variable -> name == null || variable.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("The model has no variable \"" + name + "\". "
                        + Words.suggest(
                                String.valueOf(name),
                                variables.stream().map(VariableModel::name).toList())));
    }

    /** With a variable in place of the one of its name. */
    public Model with(VariableModel changed) {
        return new Model(
                input,
                steps,
                wavenumbers,
                unit,
                simulated,
                variables.stream()
                        .map(own -> own.name().equals(changed.name()) ? changed : own)
                        .toList());
    }
}

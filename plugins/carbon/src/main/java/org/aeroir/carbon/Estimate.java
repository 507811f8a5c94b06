package org.aeroir.carbon;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aeroir.carbon.bayes.Draw;
import org.aeroir.carbon.bayes.Evidence;
import org.aeroir.numeric.Statistics;

/**
 * The posterior of a sample's carbon and OM, or of a set's means, in µg/cm².
 *
 * @param predicted where a reference measurement of the carbon would fall
 * @param ratio OM/OC; missing where the carbon is below the detection limit
 * @param shares of the OM by group; what they leave is the carbon that is not detected
 */
public record Estimate(
        Interval carbon, Interval predicted, Interval matter, Interval ratio, Map<Group, Double> shares) {
    /** The median and the central 95%. */
    public record Interval(double value, double lower, double upper) {
        static final Interval MISSING = new Interval(Double.NaN, Double.NaN, Double.NaN);

        static Interval of(double[] draws) {
            return new Interval(
                    Statistics.median(draws), Statistics.percentile(draws, 2.5), Statistics.percentile(draws, 97.5));
        }
    }

    /** Of the mean of {@code count} samples, whose summed moles are given by cluster. */
    static Estimate of(CarbonModel model, Map<Integer, Moles> clusters, int count) {
        int size = model.draws().get(0).size();
        double[] carbon = new double[size];
        double[] matter = new double[size];
        double[] predicted = new double[size];
        Map<Group, Double> masses = new EnumMap<>(Group.class);
        clusters.forEach((cluster, moles) -> {
            List<Draw> draws = model.draws().get(cluster - 1);
            for (Group group : moles.byComponents().keySet()) {
                double mass = 0;
                for (int d = 0; d < size; d++) {
                    double amount = moles.at(group, draws.get(d)) / count;
                    double detected = Evidence.CARBON_MASS * group.carbon(draws.get(d)) * amount;
                    carbon[d] += detected / draws.get(d).alpha();
                    matter[d] += detected / draws.get(d).alpha() + group.otherMass() * amount;
                    mass += (detected + group.otherMass() * amount) / size;
                }
                masses.merge(group, mass, Double::sum);
            }
        });
        List<Draw> own = model.draws().get(Collections.min(clusters.keySet()) - 1);
        double[] errors = model.standardErrors();
        Arrays.setAll(
                predicted,
                d -> carbon[d]
                        + errors[d]
                                * Math.sqrt(model.constantError() * model.constantError()
                                        + Math.pow(own.get(d).kappa() * carbon[d], 2)));
        boolean detected = Statistics.median(carbon) > 2 * model.constantError() / Math.sqrt(count);
        double total = detected ? Statistics.mean(matter) : Double.NaN;
        masses.replaceAll((group, mass) -> mass / total);
        return new Estimate(
                Interval.of(carbon),
                count == 1 ? Interval.of(predicted) : Interval.MISSING,
                Interval.of(matter),
                detected
                        ? Interval.of(IntStream.range(0, size)
                                .mapToDouble(d -> matter[d] / carbon[d])
                                .toArray())
                        : Interval.MISSING,
                masses);
    }
}

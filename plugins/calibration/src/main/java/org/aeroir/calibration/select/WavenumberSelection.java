package org.aeroir.calibration.select;

import java.util.List;
import org.aeroir.Progress;
import org.aeroir.plugin.Parameter;

/** A method with its settings. Each method offers a few sets of wavenumbers, and cross-validation within the training samples picks one. */
public record WavenumberSelection(
        @Parameter(
                label = "Method",
                defaultValue = "none",
                help = "Any but none is repeated in every fold, and so takes longer.")
        Method method,

        @Parameter(
                label = "VIP threshold",
                defaultValue = "1",
                min = 0,
                help = "For vip. A higher one keeps fewer wavenumbers.")
        double vipThreshold,

        @Parameter(
                label = "Subsets",
                defaultValue = "30",
                min = 5,
                max = 1000,
                help = "For bmcuve: the random subsets of each pass. More steady the ranking.")
        int subsets,

        @Parameter(
                label = "Share dropped",
                defaultValue = "0.3",
                min = 0.01,
                max = 0.9,
                help = "For bmcuve: what each pass drops. A smaller share takes more passes.")
        double dropShare,

        @Parameter(
                label = "Sparsity",
                defaultValue = "[0.5, 0.7, 0.9]",
                min = 0,
                max = 0.999,
                help = "For sparse-pls: the values of η to try. A higher one keeps fewer.")
        List<Double> sparsity,

        @Parameter(
                label = "Greatest share",
                defaultValue = "0.1",
                min = 0.0001,
                max = 1,
                help = "For elastic-net: of the wavenumbers. A half and a quarter of it are tried too.")
        double maxShare,

        @Parameter(
                label = "Ridge",
                defaultValue = "0.001",
                min = 1e-8,
                help = "For elastic-net: the penalty on squares. A higher one keeps neighbours together.")
        double ridge,

        @Parameter(
                label = "Intervals",
                defaultValue = "16",
                min = 2,
                max = 200,
                help = "For interval-pls: the equal parts of the axis.")
        int intervals) {
    /** How wavenumbers are chosen. */
    public enum Method {
        NONE("All wavenumbers"),
        VIP("VIP threshold"),
        BMCUVE("BMCUVE"),
        SPARSE_PLS("Sparse PLS"),
        ELASTIC_NET("Elastic net"),
        INTERVAL_PLS("Interval PLS");

        private final String label;

        Method(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public WavenumberSelection by(Method other) {
        return new WavenumberSelection(other, vipThreshold, subsets, dropShare, sparsity, maxShare, ridge, intervals);
    }

    /** The chosen points, ascending. {@code folds} are the rows' own, so that replicates stay together. */
    public int[] choose(double[][] x, double[] y, int[] folds, int mostComponents, int seed, Progress progress) {
        Trials trials = new Trials(x, y, folds, mostComponents, progress);
        return switch (method) {
            case NONE -> trials.allPoints();
            case VIP -> FewFits.byVip(trials, vipThreshold);
            case BMCUVE -> Bmcuve.choose(trials, subsets, dropShare, seed);
            case SPARSE_PLS -> FewFits.bySparsePls(trials, sparsity);
            case ELASTIC_NET ->
                trials.best(new ElasticNet(x, y, ridge).supports((int) (maxShare * x[0].length), progress));
            case INTERVAL_PLS -> FewFits.byIntervals(trials, intervals);
        };
    }
}

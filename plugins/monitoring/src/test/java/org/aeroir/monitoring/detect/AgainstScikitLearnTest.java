package org.aeroir.monitoring.detect;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aeroir.Progress;
import org.aeroir.monitoring.Roc;
import org.aeroir.numeric.Matrices;
import org.aeroir.testing.Outside;
import org.aeroir.testing.TestFiles;
import org.aeroir.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgainstScikitLearnTest {
    private static final String PYTHON = """
            import sys, numpy as np
            from scipy import special, stats
            from sklearn import covariance, ensemble, metrics, neighbors, svm
            train, new = (np.loadtxt(path) for path in sys.argv[1:3])
            show = lambda values: print(*np.ravel(values))
            """;

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    /** Two clouds of different spread, and new points in, between and far from them. */
    private final double[][] training =
            IntStream.range(0, 400).mapToObj(i -> point(i % 2 * 4, 0.5 + i % 2)).toArray(double[][]::new);

    private final double[][] fresh = IntStream.range(0, 200)
            .mapToObj(i -> point(i % 3 * 2, 0.5 + i / 60.0))
            .toArray(double[][]::new);

    @Test
    void theSvm() {
        assertThat(scores(new OneClassSvm(training, 0.1, 2))).containsExactly(python("""
                m = svm.OneClassSVM(nu=0.1, gamma=2 / train.var(axis=0).sum(), tol=1e-6).fit(train)
                show(np.log(m.offset_ / m.score_samples(new)))"""), within(1e-4));
    }

    /** The cuts are random, so the two agree as well as two of its own forests do. */
    @Test
    void theIsolationForest() {
        double[] both = python("""
        for seed in 1, 2: show(-ensemble.IsolationForest(n_estimators=1000, random_state=seed).fit(train).score_samples(new))""");
        double[] first = Arrays.copyOf(both, fresh.length);
        double between = Matrices.squaredDistance(first, Arrays.copyOfRange(both, fresh.length, both.length));
        assertThat(Math.sqrt(Matrices.squaredDistance(scores(new IsolationForest(training, 1000, 1)), first)))
                .isLessThan(1.5 * Math.sqrt(between));
    }

    @Test
    void thePotentialFunction() {
        assertThat(scores(new Potential(training, 5, Progress.NONE))).containsExactly(python("""
                widths = neighbors.NearestNeighbors(n_neighbors=5).fit(train).kneighbors()[0][:, -1]
                logs = [stats.multivariate_normal(x, h * h).logpdf(new) for x, h in zip(train, widths)]
                show(np.log(len(train)) - special.logsumexp(logs, axis=0))"""), within(1e-9));
    }

    @Test
    void theMahalanobisDistance() {
        assertThat(scores(new Mahalanobis(training)))
                .containsExactly(
                        python("show(covariance.EmpiricalCovariance().fit(train).mahalanobis(new) * 399 / 400)"),
                        within(1e-9));
    }

    @Test
    void theRocCurveWithTies() {
        Roc roc = new Roc(
                Arrays.stream(fresh)
                        .mapToDouble(point -> Math.rint(3 * point[0]))
                        .toArray(),
                i -> fresh[i][1] > 2);
        assertThat(Stream.of(
                                DoubleStream.of(roc.area()),
                                roc.points().stream().mapToDouble(Roc.Point::falsePositiveRate),
                                roc.points().stream().mapToDouble(Roc.Point::truePositiveRate))
                        .flatMapToDouble(values -> values)
                        .toArray())
                .containsExactly(python("""
                        truth, score = new[:, 1] > 2, np.rint(3 * new[:, 0])
                        show(metrics.roc_auc_score(truth, score))
                        show(metrics.roc_curve(truth, score, drop_intermediate=False)[:2])"""), within(1e-12));
    }

    private double[] point(double centre, double spread) {
        return DoubleStream.generate(() -> centre + spread * random.nextGaussian())
                .limit(4)
                .toArray();
    }

    private double[] scores(Novelty novelty) {
        return Arrays.stream(fresh).mapToDouble(novelty::score).toArray();
    }

    private double[] python(String script) {
        return Outside.numbers(Outside.scipy(PYTHON + script, write("train", training), write("new", fresh)));
    }

    private Path write(String name, double[][] rows) {
        return TestFiles.write(
                folder.resolve(name),
                Arrays.stream(rows)
                        .map(row -> Arrays.stream(row).mapToObj(Numbers::exact).collect(joining(" ")))
                        .collect(joining("\n")));
    }
}

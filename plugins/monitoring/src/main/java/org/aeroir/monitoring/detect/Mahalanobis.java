package org.aeroir.monitoring.detect;

import java.util.stream.IntStream;
import org.aeroir.numeric.Matrices;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/** The squared Mahalanobis distance from the training points. Directions in which they do not vary are ignored. */
final class Mahalanobis implements Novelty {
    private final double[] mean;
    private final double[][] whitening;

    Mahalanobis(double[][] points) {
        mean = Matrices.mean(points);
        SingularValueDecomposition parts =
                new SingularValueDecomposition(MatrixUtils.createRealMatrix(Matrices.less(points, mean)));
        double[] sizes = parts.getSingularValues();
        whitening = IntStream.range(0, parts.getRank())
                .mapToObj(a -> Matrices.scale(parts.getV().getColumn(a), Math.sqrt(points.length - 1.0) / sizes[a]))
                .toArray(double[][]::new);
    }

    @Override
    public double score(double[] point) {
        double[] centred = Matrices.minus(point, mean);
        double[] whitened = Matrices.times(whitening, centred);
        return Matrices.dot(whitened, whitened);
    }
}

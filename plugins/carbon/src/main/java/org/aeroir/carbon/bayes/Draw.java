package org.aeroir.carbon.bayes;

import java.util.List;

/** One set of all parameters. {@code components} are those of aCH, aCOH and COOH, from 1. */
public record Draw(double alpha, double lambdaCh, double lambdaCoh, double kappa, List<Integer> components) {
    static Draw of(double[] free, List<Integer> components) {
        return new Draw(
                Quantity.ALPHA.natural(free[0]),
                Quantity.LAMBDA_CH.natural(free[1]),
                Quantity.LAMBDA_COH.natural(free[2]),
                Quantity.KAPPA.natural(free[3]),
                components);
    }
}

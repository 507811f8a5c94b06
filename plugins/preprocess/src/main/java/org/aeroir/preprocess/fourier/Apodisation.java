package org.aeroir.preprocess.fourier;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.util.FastMath;

/** Windows that taper an interferogram, with OPUS's code for each. */
public enum Apodisation {
    BOXCAR("BX"),
    TRIANGULAR("TR"),
    HAPP_GENZEL("HG"),
    BLACKMAN_HARRIS_3("B3"),
    BLACKMAN_HARRIS_4("B4"),
    NORTON_BEER_WEAK("NBW"),
    NORTON_BEER_MEDIUM("NBM"),
    NORTON_BEER_STRONG("NBS");

    private final String code;

    Apodisation(String code) {
        this.code = code;
    }

    static Optional<Apodisation> ofCode(String code) {
        return Arrays.stream(values())
                .filter(window -> window.code.equalsIgnoreCase(code))
                .findFirst();
    }

    /** The weight at a share of the greatest path difference. */
    public double at(double share) {
        double u = Math.abs(share);
        double v = 1 - u * u;
        return u > 1
                ? 0
                : switch (this) {
                    case BOXCAR -> 1;
                    case TRIANGULAR -> 1 - u;
                    case HAPP_GENZEL -> cosines(u, 0.54, 0.46);
                    case BLACKMAN_HARRIS_3 -> cosines(u, 0.42323, 0.49755, 0.07922);
                    case BLACKMAN_HARRIS_4 -> cosines(u, 0.35875, 0.48829, 0.14128, 0.01168);
                    case NORTON_BEER_WEAK -> 0.384093 - 0.087577 * v + 0.703484 * v * v;
                    case NORTON_BEER_MEDIUM -> 0.152442 - 0.136176 * v + 0.983734 * v * v;
                    case NORTON_BEER_STRONG -> 0.045335 + 0.554883 * v * v + 0.399782 * v * v * v * v;
                };
    }

    private static double cosines(double share, double... weights) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * FastMath.cos(k * Math.PI * share);
        }
        return sum;
    }
}

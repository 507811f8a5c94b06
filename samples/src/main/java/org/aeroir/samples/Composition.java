package org.aeroir.samples;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/**
 * What lies on a square centimetre of filter: bonds in µmol, and elemental carbon and dust in µg.
 *
 * @param ammonium N–H bonds of ammonium, four to the ion
 */
record Composition(
        double alkane,
        double alcohol,
        double acid,
        double carbonyl,
        double amine,
        double ammonium,
        double elementalCarbon,
        double dust) {
    static final Composition NONE = new Composition(0, 0, 0, 0, 0, 0, 0, 0);

    /** The organic bonds, by the names that tables give them. */
    static final List<Map.Entry<String, ToDoubleFunction<Composition>>> GROUPS = List.of(
            Map.entry("aCH", Composition::alkane),
            Map.entry("aCOH", Composition::alcohol),
            Map.entry("COOH", Composition::acid),
            Map.entry("naCO", Composition::carbonyl),
            Map.entry("aNH2", Composition::amine));

    /** In µg/cm², by the bonding of equation 8 in Reggente et al. (2019). */
    double organicCarbon() {
        return 12.011 * (0.5 * alkane + 0.5 * alcohol + acid + carbonyl + 0.25 * amine);
    }

    /** In µg/cm². */
    double organicMatter() {
        return organicCarbon()
                + 15.999 * (alcohol + 2 * acid + carbonyl)
                + 1.008 * (alkane + alcohol + acid + amine)
                + 14.007 * amine / 2;
    }

    /** In µg/cm², with the ammonium as its sulfate. */
    double mass() {
        return organicMatter() + 132.14 * ammonium / 8 + elementalCarbon + dust;
    }

    /** Adds another composition, each of its parts multiplied by its own factor. */
    Composition plus(Composition other, DoubleSupplier factor) {
        return new Composition(
                alkane + other.alkane * factor.getAsDouble(),
                alcohol + other.alcohol * factor.getAsDouble(),
                acid + other.acid * factor.getAsDouble(),
                carbonyl + other.carbonyl * factor.getAsDouble(),
                amine + other.amine * factor.getAsDouble(),
                ammonium + other.ammonium * factor.getAsDouble(),
                elementalCarbon + other.elementalCarbon * factor.getAsDouble(),
                dust + other.dust * factor.getAsDouble());
    }
}

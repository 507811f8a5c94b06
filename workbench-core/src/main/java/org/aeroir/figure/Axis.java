package org.aeroir.figure;

/**
 * What an axis measures.
 *
 * @param unit empty for a pure number
 * @param reversed whether values fall from left to right
 */
public record Axis(String label, String unit, boolean reversed) {
    public static final Axis WAVENUMBER = new Axis("Wavenumber", "cm⁻¹", true);
    public static final Axis ABSORBANCE = of("Absorbance", "");

    public static Axis of(String label, String unit) {
        return new Axis(label, unit, false);
    }

    /** The label with its unit. */
    public String caption() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}

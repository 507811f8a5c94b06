package org.aeroir.peakfit.model;

/** The parameters that a band can have. */
public enum Trait {
    AREA("area", 0),
    CENTRE("centre", 1),
    WIDTH("width", 2),
    LORENTZIAN_SHARE("lorentzianShare", 3);

    public static final int COUNT = 4;

    private final String key;
    private final int place;

    Trait(String key, int place) {
        this.key = key;
        this.place = place;
    }

    /** Its key in a model file. */
    public String key() {
        return key;
    }

    /** Where a band's parameter stands in an array of all bands' parameters. */
    public int slot(int band) {
        return COUNT * band + place;
    }
}

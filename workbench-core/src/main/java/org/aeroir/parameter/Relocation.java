package org.aeroir.parameter;

import java.util.List;

/** Says where an input is to be found when parameters are written for another place. */
@FunctionalInterface
public interface Relocation {
    Relocation NONE = List::of;

    /** The input's new location; spectra may also gain a second one for their metadata. */
    List<String> apply(String location);
}

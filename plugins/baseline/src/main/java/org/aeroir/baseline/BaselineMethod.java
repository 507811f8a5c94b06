package org.aeroir.baseline;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import org.aeroir.InputException;
import org.aeroir.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a baseline but its EDF.
 *
 * @param nonNegative whether clearly negative analyte points join the background
 * @param stiffnessLimit whether λ stops where R's does, as it did for the published results
 */
public record BaselineMethod(List<Segment> segments, boolean nonNegative, boolean stiffnessLimit) {
    public BaselineMethod {
        if (segments.isEmpty()) {
            throw new InputException("A baseline needs at least one segment.");
        }
        segments = List.copyOf(segments);
    }

    /** A protocol's segments, with the usual settings. */
    public static BaselineMethod of(Protocol protocol) {
        return of(protocol, null, false, true);
    }

    /** With the protocol's segments, unless others are given. */
    public static BaselineMethod of(
            Protocol protocol, @Nullable List<Segment> segments, boolean nonNegative, boolean stiffnessLimit) {
        return new BaselineMethod(requireNonNullElse(segments, protocol.segments()), nonNegative, stiffnessLimit);
    }

    /** One EDF for each segment, from as many or from one for all. */
    public List<Double> forEachSegment(List<Double> edf) {
        if (edf.size() != 1 && edf.size() != segments.size()) {
            throw new InputException("\"selectedEdf\" has " + edf.size() + " values for "
                    + Words.count(segments.size(), "segment", "segments")
                    + ". Give one for each segment, or one for all.");
        }
        return edf.size() == 1 ? Collections.nCopies(segments.size(), edf.get(0)) : List.copyOf(edf);
    }
}

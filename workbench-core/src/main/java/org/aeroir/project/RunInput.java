package org.aeroir.project;

import org.aeroir.spectra.Samples;

/** What a run read, as it was at the time, so that later edits cannot change what the run exports. */
public sealed interface RunInput {
    /** What the run's parameters call it. */
    String location();

    record OfDataSet(DataSet set, Samples samples) implements RunInput {
        @Override
        public String location() {
            return set.location();
        }
    }

    /** A file outside the project. The array is never changed. */
    @SuppressWarnings("ArrayRecordComponent")
    record OfFile(String location, byte[] content) implements RunInput {}
}

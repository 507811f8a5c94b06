package org.aeroir.plugin;

import java.util.List;
import org.aeroir.spectra.Spectra;
import org.aeroir.table.Table;

/** Gives a running package its inputs, wherever they are kept, and records them for the run's provenance. */
public interface RunContext extends Feedback {
    /** The spectra with their metadata, less the samples marked as excluded. */
    Spectra spectra(SpectraSource source);

    Table table(FileSource source);

    List<String> names(SampleList list);

    /** Whether figures are wanted. If not, any in the result are dropped. */
    boolean wantsFigures();
}

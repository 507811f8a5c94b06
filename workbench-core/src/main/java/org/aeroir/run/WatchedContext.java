package org.aeroir.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.aeroir.Problem;
import org.aeroir.Progress;
import org.aeroir.plugin.FileSource;
import org.aeroir.plugin.Recipe;
import org.aeroir.plugin.RunContext;
import org.aeroir.plugin.SampleList;
import org.aeroir.plugin.SpectraSource;
import org.aeroir.plugin.SpectralStep;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.table.Table;

/** A context that remembers the samples which a package read, so that a report can say what they were. */
final class WatchedContext implements RunContext {
    private final RunContext context;
    private final List<Samples> read = new ArrayList<>();

    WatchedContext(RunContext context) {
        this.context = context;
    }

    List<Samples> samplesRead() {
        return read.stream().distinct().toList();
    }

    @Override
    public Spectra spectra(SpectraSource source, Recipe recipe) {
        Spectra spectra = context.spectra(source, recipe);
        read.add(spectra.samples());
        return spectra;
    }

    @Override
    public Table table(FileSource source) {
        return context.table(source);
    }

    @Override
    public <T> T parse(FileSource source, Function<String, T> parser) {
        return context.parse(source, parser);
    }

    @Override
    public List<String> names(SampleList list) {
        return context.names(list);
    }

    @Override
    public List<SpectralStep<?>> steps() {
        return context.steps();
    }

    @Override
    public boolean wantsFigures() {
        return context.wantsFigures();
    }

    @Override
    public Progress progress() {
        return context.progress();
    }

    @Override
    public void warn(String message) {
        context.warn(message);
    }

    @Override
    public void fail(Problem problem) {
        context.fail(problem);
    }
}

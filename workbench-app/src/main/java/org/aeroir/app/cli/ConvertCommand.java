package org.aeroir.app.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aeroir.InputException;
import org.aeroir.io.Notes;
import org.aeroir.io.SpectraFiles;
import org.aeroir.io.Staging;
import org.aeroir.io.csv.WideCsvWriter;
import org.aeroir.plugin.StoredSpectra;
import org.aeroir.project.Project;
import org.aeroir.run.FileInputs;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write spectra as one CSV table of absorbance against wavenumber.")
final class ConvertCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files, folders or a project.")
    List<String> inputs = List.of();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The table to write.")
    @SuppressWarnings("NullAway.Init")
    Path out;

    @Option(names = "--as-stored", description = "Keep the file's own units, order and precision.")
    boolean asStored;

    @Option(names = "--spectrum", paramLabel = "N", description = "Only this spectrum, counting from 1.")
    @Nullable
    Integer spectrum;

    @Override
    public Integer call() {
        Notes notes = new Notes(terminal());
        SpectraFiles files = new SpectraFiles(aeroir.plugins().readers(), notes);
        FileInputs read = new FileInputs(Path.of(""));
        inputs.forEach(input -> read.addSpectra(input, files));
        Staging.protect(read.filesRead(), out);
        if (Project.isProject(out)) {
            throw new InputException(
                    out + " is a project and would be overwritten. Give --out the name of a CSV file.");
        }
        int count = asStored ? writeAsStored(files) : write(files.merged());
        terminal().tell("Wrote " + Words.count(count, "spectrum", "spectra") + " to " + out + ".");
        return terminal().concludeBeside(out, notes);
    }

    private int write(Spectra all) {
        Spectra chosen = all.select(chosenOf(all.size()));
        Staging.writeFile(out, terminal(), (file, progress) -> WideCsvWriter.write(chosen, file, progress));
        return chosen.size();
    }

    private int writeAsStored(SpectraFiles files) {
        record Entry(StoredSpectra file, int sample) {}
        List<Entry> all = files.stored().stream()
                .flatMap(file -> IntStream.range(0, file.samples().size()).mapToObj(sample -> new Entry(file, sample)))
                .toList();
        if (all.isEmpty()
                || inputs.stream()
                        .anyMatch(input ->
                                input.contains(Project.EXTENSION + "#") || Project.isProject(Path.of(input)))) {
            throw new InputException(
                    "--as-stored needs files of spectra, and no project. Leave the option out, or name the files.");
        }
        List<Entry> chosen =
                Arrays.stream(chosenOf(all.size())).mapToObj(all::get).toList();
        double[] axis = chosen.get(0).file().axis();
        Set<String> names = new LinkedHashSet<>();
        for (Entry entry : chosen) {
            String name = entry.file().samples().name(entry.sample());
            if (!Arrays.equals(axis, entry.file().axis())) {
                throw new InputException(
                        name + " is stored on another axis than "
                                + names.iterator().next()
                                + ", so one table cannot hold both as stored. Choose one with --spectrum, or leave out --as-stored.");
            }
            names.add(Words.unique(name, names::contains));
        }
        StoredSpectra table = new StoredSpectra(
                axis,
                Samples.named(List.copyOf(names)),
                chosen.stream()
                        .map(entry -> entry.file().values(entry.sample()))
                        .toList());
        Staging.writeFile(out, terminal(), (file, progress) -> WideCsvWriter.write(table, file, progress));
        return chosen.size();
    }

    private int[] chosenOf(int count) {
        if (spectrum == null) {
            return IntStream.range(0, count).toArray();
        }
        if (spectrum < 1 || spectrum > count) {
            throw new InputException("--spectrum is " + spectrum + ", but " + Words.someOf(inputs) + " holds "
                    + Words.count(count, "spectrum", "spectra") + ". Give a number from 1 up to " + count + ".");
        }
        return new int[] {spectrum - 1};
    }
}

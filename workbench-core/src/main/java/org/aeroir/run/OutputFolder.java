package org.aeroir.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.aeroir.Problem;
import org.aeroir.Progress;
import org.aeroir.figure.draw.FigureFiles;
import org.aeroir.io.Notes;
import org.aeroir.io.Staging;
import org.aeroir.io.table.CsvWriter;
import org.aeroir.io.table.WideCsvWriter;
import org.aeroir.numeric.Parallel;
import org.aeroir.parameter.Json;
import org.aeroir.plugin.Result;

/** Writes a result as files, with the parameters as resolved and their provenance. */
final class OutputFolder {
    private static final String PROBLEMS = "problems.csv";

    private final Job<?> job;
    private final Path parameterFile;
    private final FileInputs inputs;
    private final Path folder;

    OutputFolder(Job<?> job, Path parameterFile, FileInputs inputs, Path folder) {
        this.job = job;
        this.parameterFile = parameterFile;
        this.inputs = inputs;
        this.folder = folder;
    }

    /** Returns the names of the files that the folder now holds for this run. */
    List<String> write(Result result, Notes notes) {
        Map<String, Result.FileContent> files = contents(result, notes.problems());
        String resolved = job.analysis().parameterFileName();
        List<String> names = Stream.concat(files.keySet().stream(), Stream.of(resolved, Provenance.FILE))
                .sorted()
                .toList();
        // An output folder's own parameter file may be run in place, and then stays as the user has it.
        if (!Staging.isSameFile(parameterFile, folder.resolve(resolved))) {
            files.put(resolved, text(Json.pretty(job.toJson(location -> List.of(inputs.seenFrom(folder, location))))));
        }
        files.put(
                Provenance.FILE,
                (file, progress) -> Files.writeString(file, Provenance.describe(job, inputs, names, notes.warnings())));

        List<Path> precious = Stream.concat(inputs.filesRead().stream(), Stream.of(parameterFile))
                .toList();
        files.keySet().forEach(name -> Staging.protect(precious, folder.resolve(name)));
        try (Staging staging = Staging.in(folder)) {
            writeAll(files, staging.folder(), notes.progress());
            List<String> earlier = Provenance.outputsIn(folder, job.analysis().id());
            staging.commitTo(folder);
            removeStale(earlier, names, precious);
        } catch (IOException e) {
            throw InputException.of("write to", folder, e);
        }
        return names;
    }

    private Map<String, Result.FileContent> contents(Result result, List<Problem> problems) {
        Map<String, Result.FileContent> files = new LinkedHashMap<>(result.folderOnly());
        result.spectra()
                .forEach((name, spectra) ->
                        files.put(name, (file, progress) -> WideCsvWriter.write(spectra, file, progress)));
        result.tables().forEach((name, table) -> files.put(name, (file, progress) -> CsvWriter.write(table, file)));
        result.documents().forEach((name, document) -> files.put(name, text(document)));
        if (job.figures()) {
            result.figures()
                    .forEach((name, figure) ->
                            files.put(name, (file, progress) -> FigureFiles.writePdf(figure, file, progress)));
        }
        if (!problems.isEmpty()) {
            files.put(PROBLEMS, (file, progress) -> CsvWriter.write(Notes.table(problems), file));
        }
        return files;
    }

    private static Result.FileContent text(String text) {
        return (file, progress) -> Files.writeString(file, text);
    }

    private static void writeAll(Map<String, Result.FileContent> files, Path staging, Progress progress)
            throws IOException {
        List<Map.Entry<String, Result.FileContent>> entries = List.copyOf(files.entrySet());
        SharedProgress shared = new SharedProgress(progress, "Writing results", entries.size());
        try {
            Parallel.forEach(entries.size(), "", Progress.NONE, i -> {
                try {
                    entries.get(i)
                            .getValue()
                            .writeTo(staging.resolve(entries.get(i).getKey()), shared.part(i));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                shared.part(i).advance("", 1);
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** What an earlier run of this package left, such as its problems, would be taken for part of this one. */
    private void removeStale(List<String> earlier, List<String> current, List<Path> precious) throws IOException {
        try (Stream<Path> present = Files.list(folder)) {
            for (Path file : present.filter(Files::isRegularFile).toList()) {
                String name = String.valueOf(file.getFileName());
                if (earlier.contains(name)
                        && !current.contains(name)
                        && precious.stream().noneMatch(input -> Staging.isSameFile(input, file))) {
                    Files.delete(file);
                }
            }
        }
    }
}

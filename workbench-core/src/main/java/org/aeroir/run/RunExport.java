package org.aeroir.run;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.aeroir.InputException;
import org.aeroir.Progress;
import org.aeroir.io.Staging;
import org.aeroir.io.table.CsvWriter;
import org.aeroir.io.table.WideCsvWriter;
import org.aeroir.parameter.Json;
import org.aeroir.project.Project;
import org.aeroir.project.RunInput;
import org.aeroir.project.StoredRun;
import org.aeroir.spectra.Spectra;

/**
 * Exports a stored run as a folder or a zip that stands alone. The outputs are made by running the exported parameter
 * file, so {@code aeroir run} on it gives the same bytes.
 */
public final class RunExport {
    private static final String INPUTS = "inputs";

    private final Plugins plugins;
    private final Project project;
    private final StoredRun run;

    public RunExport(Plugins plugins, Project project, StoredRun run) {
        this.plugins = plugins;
        this.project = project;
        this.run = run;
    }

    /** Writes a new folder. */
    public void toFolder(Path folder, Progress progress) {
        if (Files.exists(folder)) {
            throw new InputException(folder + " exists already. Choose a new name for the folder.");
        }
        try (Staging staging = Staging.in(folder)) {
            fill(staging.folder(), progress);
            staging.commitTo(folder);
        } catch (IOException e) {
            throw InputException.of("write to", folder, e);
        }
    }

    public void toZip(Path zip, Progress progress) {
        Staging.writeFile(zip, progress, (staged, ignored) -> {
            try (Staging staging = Staging.in(requireNonNull(staged.getParent()));
                    ZipOutputStream out =
                            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(staged)))) {
                fill(staging.folder(), progress);
                out.setLevel(Deflater.BEST_SPEED);
                List<Path> files = staging.files();
                for (Path file : files) {
                    progress.advance("Compressing", files.indexOf(file) / (double) files.size());
                    out.putNextEntry(new ZipEntry(file.toString().replace(File.separatorChar, '/')));
                    Files.copy(staging.folder().resolve(file), out);
                }
            }
        });
    }

    private void fill(Path folder, Progress progress) throws IOException {
        Files.createDirectory(folder.resolve(INPUTS));
        Map<String, List<String>> exported = new HashMap<>();
        for (RunInput input : project.runs().inputs(run)) {
            exported.put(input.location(), writeInput(input, folder, progress));
        }
        Job<?> job = Job.parse(Json.parse(run.parameters()), plugins);
        Path parameterFile = folder.resolve(job.analysis().parameterFileName());
        Files.writeString(
                parameterFile, Json.pretty(job.toJson(location -> exported.getOrDefault(location, List.of(location)))));
        new Runner(plugins).run(parameterFile, folder, progress);
    }

    /** Returns the locations that stand for the input in the exported parameters. */
    private List<String> writeInput(RunInput input, Path folder, Progress progress) throws IOException {
        if (input instanceof RunInput.OfFile file) {
            String location = freeLocation(folder, file.location().replaceAll(".*[/\\\\]", ""));
            Files.write(folder.resolve(location), file.content());
            return List.of(location);
        }
        RunInput.OfDataSet used = (RunInput.OfDataSet) input;
        Spectra stored = project.dataSets().load(used.set());
        String prefix = used.samples().isSimulated() ? "simulated_" : "";
        String spectra = freeLocation(folder, prefix + "spectra.csv");
        WideCsvWriter.write(
                stored.select(used.samples().names().stream()
                        .mapToInt(stored.samples()::indexOf)
                        .toArray()),
                folder.resolve(spectra),
                progress);
        if (used.samples().columns().isEmpty()) {
            return List.of(spectra);
        }
        String samples = freeLocation(folder, prefix + "samples.csv");
        CsvWriter.write(used.samples().toTable(), folder.resolve(samples));
        return List.of(spectra, samples);
    }

    private static String freeLocation(Path folder, String fileName) {
        String location = INPUTS + "/" + fileName;
        for (int copy = 2; Files.exists(folder.resolve(location)); copy++) {
            location = INPUTS + "/" + copy + "_" + fileName;
        }
        return location;
    }
}

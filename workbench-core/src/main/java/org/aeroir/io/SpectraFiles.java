package org.aeroir.io;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aeroir.InputException;
import org.aeroir.Problem;
import org.aeroir.Progress;
import org.aeroir.io.csv.CsvTables;
import org.aeroir.plugin.Feedback;
import org.aeroir.plugin.Service;
import org.aeroir.plugin.SpectraReader;
import org.aeroir.plugin.StoredSpectra;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.text.Words;

/** Reads files and folders into one set of spectra. A table keyed by {@code Sample} among them is its metadata. */
public final class SpectraFiles {
    private final List<SpectraReader> readers;
    private final Feedback feedback;
    private final List<StoredSpectra> stored = new ArrayList<>();
    private final List<Spectra> parts = new ArrayList<>();
    private final Map<Path, Samples> metadata = new LinkedHashMap<>();
    private final List<Path> filesRead = new ArrayList<>();
    private final List<Problem> unreadable = new ArrayList<>();

    public SpectraFiles(List<SpectraReader> readers, Feedback feedback) {
        this.readers = readers;
        this.feedback = feedback;
    }

    /** Reads a file, which must succeed, or a folder, whose bad files are reported while the rest load. */
    public SpectraFiles add(Path location) {
        if (Files.isDirectory(location)) {
            addFolder(location);
        } else if (!addFile(location)) {
            throw new InputException(location + ": The format is not recognised. These can be read: "
                    + readers.stream().map(Service::description).collect(joining(" "))
                    + " A CSV table of metadata with a Sample column.");
        }
        return this;
    }

    public void add(Spectra spectra) {
        parts.add(spectra);
    }

    public List<Path> filesRead() {
        return List.copyOf(filesRead);
    }

    public List<StoredSpectra> stored() {
        return List.copyOf(stored);
    }

    /** Whether metadata was read and no spectra. */
    public boolean isMetadataOnly() {
        return parts.isEmpty() && !metadata.isEmpty();
    }

    /** All the spectra on one axis, with their metadata. */
    public Spectra merged() {
        if (parts.isEmpty()) {
            String cause = unreadable.isEmpty()
                    ? "Give a table with Wavenumber first and one column for each sample."
                    : unreadable.get(0).message();
            throw new InputException("No spectra were found"
                    + (filesRead.isEmpty()
                            ? ""
                            : " in "
                                    + Words.someOf(filesRead.stream()
                                            .map(Path::toString)
                                            .toList()))
                    + ". " + cause);
        }
        Spectra spectra = Merger.merge(parts, feedback);
        return spectra.withSamples(describe(List.of(spectra.samples())).get(0));
    }

    /** Joins the metadata that was read to sets of samples, and reports the names that matched none of them. */
    public List<Samples> describe(List<Samples> sets) {
        List<Samples> described = new ArrayList<>(sets);
        metadata.forEach((file, table) -> {
            List<String> unmatched = table.names().stream()
                    .filter(name -> sets.stream().allMatch(set -> set.indexOf(name) < 0))
                    .toList();
            if (unmatched.size() == table.size()) {
                throw new InputException(file + ": None of its samples (" + Words.someOf(unmatched)
                        + ") has a spectrum. Spell the names as the spectra do.");
            }
            if (!unmatched.isEmpty()) {
                feedback.warn(
                        file.getFileName() + " has rows that match no spectrum: " + Words.someOf(unmatched) + ".");
            }
            described.replaceAll(set -> {
                List<String> undescribed = set.missingFrom(table);
                if (undescribed.size() == set.size()) {
                    return set;
                }
                if (!undescribed.isEmpty()) {
                    feedback.warn(file.getFileName() + " has no row for " + Words.someOf(undescribed) + ".");
                }
                return set.join(table);
            });
        });
        return described;
    }

    /** A file's first bytes, enough to tell its format. */
    public static byte[] head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(SpectraReader.HEAD_LENGTH);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }

    private void addFolder(Path folder) {
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.filter(file -> Files.isRegularFile(file)
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.of("read", folder, e);
        }
        List<String> skipped = new ArrayList<>();
        int before = filesRead.size() + unreadable.size();
        for (Path file : files) {
            try {
                if (!addFile(file)) {
                    skipped.add(String.valueOf(file.getFileName()));
                }
            } catch (InputException e) {
                Problem problem = new Problem(String.valueOf(file.getFileName()), e.getMessage());
                unreadable.add(problem);
                feedback.fail(problem);
            }
        }
        if (filesRead.size() + unreadable.size() == before) {
            throw new InputException(folder + ": The folder holds no file of spectra. Subfolders are not searched.");
        }
        if (!skipped.isEmpty()) {
            feedback.warn("Skipped, as the format is not recognised: " + Words.someOf(skipped) + ".");
        }
    }

    /** Returns false if no reader knows the file. */
    private boolean addFile(Path file) {
        byte[] head = head(file);
        Feedback aboutFile = new AboutFile(feedback, file);
        try {
            if (head.length == 0) {
                throw new InputException("The file is empty.");
            }
            Optional<SpectraReader> reader = readers.stream()
                    .filter(candidate -> recognises(candidate, head))
                    .findFirst();
            if (reader.isPresent()) {
                List<StoredSpectra> found = reader.get().read(file, aboutFile);
                parts.addAll(found.stream().map(StoredSpectra::toSpectra).toList());
                stored.addAll(found);
            } else if (CsvTables.isKeyedBySample(head)) {
                metadata.put(file, Samples.of(CsvTables.read(Files.readAllBytes(file), aboutFile::warn)));
            } else {
                return false;
            }
        } catch (InputException e) {
            throw e.in(file);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
        filesRead.add(file);
        return true;
    }

    private boolean recognises(SpectraReader reader, byte[] head) {
        try {
            return reader.recognises(head);
        } catch (RuntimeException | LinkageError e) {
            feedback.warn("The reader " + reader.id() + " is broken and was passed over: " + e);
            return false;
        }
    }

    private record AboutFile(Feedback feedback, Path file) implements Feedback {
        @Override
        public Progress progress() {
            return feedback.progress();
        }

        @Override
        public void warn(String message) {
            feedback.warn(file.getFileName() + ": " + message);
        }

        @Override
        public void fail(Problem problem) {
            feedback.fail(problem);
        }
    }
}

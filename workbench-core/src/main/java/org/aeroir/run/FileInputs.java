package org.aeroir.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.aeroir.InputException;
import org.aeroir.io.SpectraFiles;
import org.aeroir.project.DataSet;
import org.aeroir.project.Project;
import org.aeroir.text.Words;

/** Inputs named by paths relative to a parameter file. {@code PROJECT#NAME} is one data set of a project. */
public final class FileInputs implements Inputs {
    private final Path base;
    private final Set<Path> filesRead = new LinkedHashSet<>();

    public FileInputs(Path base) {
        this.base = base;
    }

    @Override
    public void addSpectra(String location, SpectraFiles files) {
        Path path = path(location);
        String dataSet = dataSetOf(location);
        if (Project.isProject(path)) {
            addProject(path, dataSet, files);
            filesRead.add(path);
        } else {
            filesRead.addAll(files.add(path).filesRead());
        }
    }

    @Override
    public byte[] bytes(String location) {
        Path file = path(location);
        filesRead.add(file);
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }

    @Override
    public String describe(String location) {
        return path(location).toString();
    }

    public List<Path> filesRead() {
        return List.copyOf(filesRead);
    }

    /** The location as a parameter file in another folder must write it. */
    String seenFrom(Path folder, String location) {
        Path target = real(path(location));
        Path from = real(folder);
        // A path that climbs to the root would break whenever the output folder moved, and an absolute one does not.
        boolean related = Objects.equals(target.getRoot(), from.getRoot())
                && target.getNameCount() > 0
                && from.getNameCount() > 0
                && target.getName(0).equals(from.getName(0));
        String path = (related ? from.relativize(target) : target).toString().replace(File.separatorChar, '/');
        String dataSet = dataSetOf(location);
        return (path.isEmpty() ? "." : path) + (dataSet.isEmpty() ? "" : "#" + dataSet);
    }

    private static void addProject(Path file, String name, SpectraFiles files) {
        try (Project project = Project.open(file)) {
            List<DataSet> all = project.dataSets().all();
            List<DataSet> chosen = all.stream()
                    .filter(set ->
                            name.isEmpty() ? set.isImported() : set.toString().equals(name))
                    .toList();
            if (chosen.isEmpty()) {
                throw new InputException(file
                        + (name.isEmpty()
                                ? ": The project holds no spectra. Import some first."
                                : ": There is no data set \"" + name + "\". "
                                        + Words.suggest(
                                                name,
                                                all.stream()
                                                        .map(DataSet::toString)
                                                        .toList())));
            }
            chosen.forEach(set -> files.add(project.dataSets().load(set)));
        }
    }

    private Path path(String location) {
        String dataSet = dataSetOf(location);
        try {
            return base.resolve(
                    dataSet.isEmpty() ? location : location.substring(0, location.length() - dataSet.length() - 1));
        } catch (InvalidPathException e) {
            throw new InputException("\"" + location + "\" is not a path on this system: " + e.getReason() + ".", e);
        }
    }

    private static String dataSetOf(String location) {
        String marker = Project.EXTENSION + "#";
        return location.contains(marker) ? location.substring(location.indexOf(marker) + marker.length()) : "";
    }

    /** Resolves links in as much of a path as exists, since ".." follows them. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        if (!Files.exists(absolute) && parent != null) {
            return real(parent).resolve(absolute.getFileName()).normalize();
        }
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            throw InputException.of("find", path, e);
        }
    }
}

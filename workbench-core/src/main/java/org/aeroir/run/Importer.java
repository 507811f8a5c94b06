package org.aeroir.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aeroir.InputException;
import org.aeroir.io.SpectraFiles;
import org.aeroir.plugin.Feedback;
import org.aeroir.project.DataSet;
import org.aeroir.project.DataSets;
import org.aeroir.project.Project;
import org.aeroir.spectra.Samples;
import org.aeroir.spectra.Spectra;
import org.aeroir.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads files for a project: spectra become a data set, and metadata alone describes the sets it has. */
public final class Importer {
    /**
     * What an import changed.
     *
     * @param shown the data set that was added or described
     * @param added whether that set is new
     * @param before the earlier metadata of the sets whose metadata changed
     */
    public record Outcome(DataSet shown, boolean added, Map<DataSet, Samples> before, Map<DataSet, Samples> after) {
        public String summary() {
            if (added) {
                return "Added " + Words.count(shown.size(), "spectrum", "spectra") + " as \"" + shown.name() + "\".";
            }
            return after.isEmpty()
                    ? "Nothing changed, as \"" + shown.name() + "\" holds all of this already."
                    : "Updated the metadata of "
                            + Words.someOf(
                                    after.keySet().stream().map(DataSet::name).toList()) + ".";
        }
    }

    private final SpectraFiles files;
    private final Feedback feedback;
    private final @Nullable Spectra spectra;
    private final String name;

    /** Reads everything first, so that bad input leaves any project untouched. */
    public Importer(List<Path> locations, Plugins plugins, Feedback feedback) {
        this.feedback = feedback;
        files = new SpectraFiles(plugins.readers(), feedback);
        Path named = null;
        for (Path location : locations) {
            new FileInputs(Path.of("")).addSpectra(location.toString(), files);
            named = named == null && !files.isMetadataOnly() ? location : named;
        }
        spectra = files.isMetadataOnly() ? null : files.merged();
        name = Words.stem(named == null ? locations.get(0) : named);
    }

    /** The name that the data set will have, after its first file or folder. */
    public String name() {
        return name;
    }

    public Optional<Spectra> spectra() {
        return Optional.ofNullable(spectra);
    }

    /** Fails unless there are spectra, as a new project needs. */
    public void requireSpectra() {
        if (spectra == null) {
            throw new InputException(
                    name + " is a table of metadata. Import the spectra that it describes first, or together with it.");
        }
    }

    public Outcome into(Project project) {
        DataSets dataSets = project.dataSets();
        List<DataSet> targets = dataSets.imported();
        if (spectra != null) {
            Optional<DataSet> same = dataSets.find(spectra);
            if (same.isEmpty()) {
                return new Outcome(dataSets.add(name, spectra, feedback.progress()), true, Map.of(), Map.of());
            }
            targets = List.of(same.get());
        } else if (targets.isEmpty()) {
            requireSpectra();
        }
        List<Samples> current = targets.stream().map(dataSets::samples).toList();
        List<Samples> described = files.describe(current);
        Map<DataSet, Samples> before = new LinkedHashMap<>();
        Map<DataSet, Samples> after = new LinkedHashMap<>();
        for (int i = 0; i < targets.size(); i++) {
            if (!described.get(i).equals(current.get(i))) {
                before.put(targets.get(i), current.get(i));
                after.put(targets.get(i), described.get(i));
            }
        }
        dataSets.describe(after);
        return new Outcome(after.keySet().stream().findFirst().orElse(targets.get(0)), false, before, after);
    }
}

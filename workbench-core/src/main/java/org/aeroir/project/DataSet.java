package org.aeroir.project;

/**
 * A set of spectra in a project, either imported or made by a run.
 *
 * @param run the run that made it, or 0 if it was imported
 * @param origin the imported set whose samples' metadata it shares; its own id if it was imported
 */
public record DataSet(long id, String name, int size, long run, long origin) {
    public boolean isImported() {
        return run == 0;
    }

    /** How a run's parameters refer to it within its project. */
    public String location() {
        return "#" + id;
    }

    @Override
    public String toString() {
        return isImported() ? name : "Run " + run + ": " + name;
    }
}

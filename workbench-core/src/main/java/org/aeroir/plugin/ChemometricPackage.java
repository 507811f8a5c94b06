package org.aeroir.plugin;

/**
 * An analysis that runs from a parameter file or from the window.
 *
 * @param <P> a record whose components are each declared with {@link Parameter}
 */
public interface ChemometricPackage<P extends Record> extends Service {
    /** The record that declares the parameters. */
    Class<P> parameterType();

    /**
     * Runs the analysis. The same inputs must give the same result on any number of threads.
     *
     * @throws org.aeroir.InputException if nothing can be computed
     */
    Result run(P parameters, RunContext context);

    /** The name under which an output folder holds the parameters as resolved. */
    default String parameterFileName() {
        return "input_" + id() + ".json";
    }
}

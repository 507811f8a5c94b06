package org.aeroir.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.aeroir.InputException;
import org.aeroir.parameter.Schema;
import org.aeroir.plugin.ChemometricPackage;
import org.aeroir.plugin.Service;
import org.aeroir.plugin.SpectraReader;
import org.aeroir.plugin.SpectralStep;
import org.aeroir.text.Words;

/** The packages, steps and readers that loaded, and why any other did not. */
public record Plugins(
        List<ChemometricPackage<?>> packages,
        List<SpectralStep<?>> steps,
        List<SpectraReader> readers,
        List<String> failures) {
    /** A class path that cannot be read at all fails at every step, so the search must end somewhere. */
    private static final int MOST_FAILURES = 100;

    public static Plugins load() {
        return load(Plugins.class.getClassLoader());
    }

    public static Plugins load(ClassLoader loader) {
        List<String> failures = new ArrayList<>();
        List<ChemometricPackage<?>> packages = new ArrayList<>();
        List<SpectralStep<?>> steps = new ArrayList<>();
        List<SpectraReader> readers = new ArrayList<>();
        find(ChemometricPackage.class, loader, failures, found -> packages.add(checked(found)));
        find(SpectralStep.class, loader, failures, steps::add);
        find(SpectraReader.class, loader, failures, readers::add);
        return new Plugins(List.copyOf(packages), List.copyOf(steps), List.copyOf(readers), List.copyOf(failures));
    }

    public Optional<ChemometricPackage<?>> find(String id) {
        return packages.stream().filter(candidate -> candidate.id().equals(id)).findFirst();
    }

    public Optional<SpectralStep<?>> step(String id) {
        return steps.stream().filter(step -> step.id().equals(id)).findFirst();
    }

    public ChemometricPackage<?> require(String id) {
        return find(id).orElseThrow(() -> new InputException("There is no package \"" + id + "\". "
                + Words.suggest(id, packages.stream().map(Service::id).toList())));
    }

    private static ChemometricPackage<?> checked(ChemometricPackage<?> found) {
        if (!Collections.disjoint(Schema.of(found.parameterType()).keys(), Job.COMMON_KEYS)) {
            throw new IllegalArgumentException(found.id() + " declares one of the reserved keys " + Job.COMMON_KEYS);
        }
        return found;
    }

    private static <S extends Service> void find(
            Class<S> type, ClassLoader loader, List<String> failures, Consumer<S> accept) {
        Set<String> ids = new HashSet<>();
        Iterator<S> providers = ServiceLoader.load(type, loader).iterator();
        while (failures.size() < MOST_FAILURES) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                S provider = providers.next();
                if (!ids.add(provider.id())) {
                    throw new IllegalArgumentException(
                            provider.getClass().getName() + " repeats the id " + provider.id());
                }
                accept.accept(provider);
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                failures.add("A plugin did not load: " + e.getMessage()
                        + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
            }
        }
    }
}

package org.aeroir.samples;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.Map;

/**
 * One simulated filter.
 *
 * @param site empty for a blank
 * @param volume of air, in m³
 * @param sources the mass that each source left, in µg/cm²
 */
record Filter(String name, String site, LocalDate date, double volume, Composition truth, Map<Source, Double> sources) {
    /** The IMPROVE network's deposit area in cm², and its volume of air in m³. */
    static final double AREA = 3.53;

    private static final double NOMINAL_VOLUME = 32.8;

    static Filter blank(String name, LocalDate date) {
        return new Filter(name, "", date, 0, Composition.NONE, Map.of());
    }

    static Filter sampled(Site site, LocalDate date, long seed) {
        String name = site.name() + "_" + date.format(DateTimeFormatter.BASIC_ISO_DATE);
        Chance air = new Chance(seed, "air " + site.air() + date);
        Chance sampler = new Chance(seed, "sampler " + name);
        double volume = Math.rint(100 * NOMINAL_VOLUME * sampler.factor(0.015)) / 100;
        double collected = volume / NOMINAL_VOLUME * sampler.factor(0.03) * air.factor(0.3);
        Composition truth = Composition.NONE;
        Map<Source, Double> sources = new EnumMap<>(Source.class);
        for (Source source : Source.values()) {
            double strength = collected * site.strength(source) * source.strength(date, air);
            Composition part = Composition.NONE.plus(source.usual(), () -> strength * air.factor(0.15));
            sources.put(source, part.mass());
            truth = truth.plus(part, () -> 1);
        }
        return new Filter(name, site.name(), date, volume, truth, sources);
    }

    /** Its raw absorbance. */
    double[] spectrum(long seed) {
        Trace trace = ParticleBands.of(this, seed);
        Background.addTo(trace, this, seed);
        return trace.exported();
    }

    boolean isBlank() {
        return site.isEmpty();
    }

    double massFrom(Source source) {
        return sources.getOrDefault(source, 0.0);
    }

    /** The source that left the most mass; empty for a blank. */
    String mainSource() {
        return sources.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(entry -> entry.getKey().label())
                .orElse("");
    }
}

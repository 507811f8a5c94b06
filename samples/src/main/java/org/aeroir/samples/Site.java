package org.aeroir.samples;

import java.util.List;

/**
 * An invented monitoring site.
 *
 * @param air sites with the same air are collocated
 * @param strengths in the order of {@link Source}; those left out are zero
 */
record Site(String name, String air, List<Double> strengths) {
    static final List<Site> FAMILIAR = List.of(
            new Site("SIM_CityA", "city", List.of(0.9, 0.5, 0.25, 0.6, 0.7, 0.0)),
            new Site("SIM_CityB", "city", List.of(0.9, 0.5, 0.25, 0.6, 0.7, 0.0)),
            new Site("SIM_Coast", "coast", List.of(0.06, 0.2, 0.05, 0.35, 0.04, 0.8)),
            new Site("SIM_Desert", "desert", List.of(0.05, 0.2, 0.12, 0.35, 1.0, 0.0)),
            new Site("SIM_Forest", "forest", List.of(0.08, 1.0, 0.3, 0.7, 0.08, 0.05)),
            new Site("SIM_Mountain", "mountain", List.of(0.03, 0.3, 0.25, 0.2, 0.15, 0.0)),
            new Site("SIM_Plains", "plains", List.of(0.15, 0.5, 0.2, 1.2, 0.25, 0.0)));

    static final List<Site> UNFAMILIAR = List.of(
            new Site("SIM_Peatland", "peatland", List.of(0.05, 0.4, 0.2, 0.3, 0.05, 0.0, 1.0)),
            new Site("SIM_Smelter", "smelter", List.of(0.5, 0.2, 0.1, 0.6, 0.3, 0.1, 0.0, 1.0)));

    double strength(Source source) {
        int place = List.of(Source.values()).indexOf(source);
        return place < strengths.size() ? strengths.get(place) : 0;
    }
}

package dev.wayside.connectors.routes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.files.Messages;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The length that a router gives for its route. A line that disagrees with it is damaged or misread. */
final class StatedLength {
    private static final List<String> IN_METRES =
            List.of("/distance", "/distance/value", "/distanceMeters", "/summary/lengthInMeters");
    private static final List<String> IN_REQUESTED_UNITS = List.of("/summary/distance", "/summary/length");
    private static final double MILE = 1609.344;
    private static final Map<String, Double> UNITS =
            Map.of("m", 1.0, "km", 1000.0, "kilometers", 1000.0, "mi", MILE, "miles", MILE);

    /** Allows for rounded coordinates and lengths on a short route. */
    private static final double SLACK_METRES = 30;

    private static final double TOLERANCE = 0.15;
    private static final double CLOSE_TOLERANCE = 0.03;

    /** The overview of a long route leaves out whole hairpins. */
    private static final double MOST_LOST_BY_SIMPLIFYING = 0.4;

    /** None if no length is stated, and several if its unit is not. */
    private final List<Double> possibleMetres;

    private final double mostLost;

    private StatedLength(List<Double> possibleMetres, boolean simplified) {
        this.possibleMetres = possibleMetres;
        mostLost = simplified ? MOST_LOST_BY_SIMPLIFYING : TOLERANCE;
    }

    /** The length of routes that follow each other. */
    static StatedLength of(List<JsonNode> routes, JsonNode response, boolean simplified) {
        double metres = sum(routes, IN_METRES);
        return metres > 0
                ? new StatedLength(List.of(metres), simplified)
                : inRequestedUnits(routes, response, simplified);
    }

    /** Only a router's summary counts: a plain {@code distance} in GeoJSON may be of anything, in any unit. */
    static StatedLength ofFeature(JsonNode feature, JsonNode document) {
        return inRequestedUnits(List.of(feature.path("properties")), document, true);
    }

    private static StatedLength inRequestedUnits(List<JsonNode> routes, JsonNode response, boolean simplified) {
        double length = sum(routes, IN_REQUESTED_UNITS);
        Double unit = UNITS.get(routes.get(0)
                .path("units")
                .asText(response.at("/metadata/query/units").asText()));
        Stream<Double> units = unit == null ? Stream.of(1.0, 1000.0, MILE) : Stream.of(unit);
        return new StatedLength(length > 0 ? units.map(each -> each * length).toList() : List.of(), simplified);
    }

    private static double sum(List<JsonNode> routes, List<String> pointers) {
        return routes.stream().mapToDouble(route -> lengthOf(route, pointers)).sum();
    }

    /** A route without a length of its own has that of its legs. Zero if they have none either. */
    private static double lengthOf(JsonNode route, List<String> pointers) {
        for (String pointer : pointers) {
            double length = route.at(pointer).asDouble();
            if (length > 0) {
                return length;
            }
        }
        return sum(route.path("legs").valueStream().toList(), pointers);
    }

    boolean isKnown() {
        return !possibleMetres.isEmpty();
    }

    double metresOff(Points line) {
        return isKnown() ? Math.abs(line.metres() - nearestTo(line.metres())) : 0;
    }

    boolean fits(Points line) {
        return !isKnown() || isWithin(line.metres(), mostLost, TOLERANCE);
    }

    boolean fitsClosely(Points line) {
        return isWithin(line.metres(), CLOSE_TOLERANCE, CLOSE_TOLERANCE);
    }

    /** Leaves a line with points off the map to the more telling error about those. */
    void check(Points line) {
        if (line.isLine() && line.isOnTheMap() && !fits(line)) {
            throw new IllegalArgumentException("the route's line is " + text(line.metres())
                    + " long, but its stated length is " + text(nearestTo(line.metres()))
                    + "; the line is damaged or in an unknown encoding, so ask the router for its full geometry as"
                    + " GeoJSON");
        }
    }

    private boolean isWithin(double metres, double shorter, double longer) {
        return possibleMetres.stream()
                .anyMatch(stated -> metres >= stated * (1 - shorter) - SLACK_METRES
                        && metres <= stated * (1 + longer) + SLACK_METRES);
    }

    private double nearestTo(double metres) {
        return Collections.min(possibleMetres, Comparator.comparingDouble(stated -> Math.abs(stated - metres)));
    }

    private static String text(double metres) {
        return Messages.count(Math.round(metres), "m", "m");
    }
}

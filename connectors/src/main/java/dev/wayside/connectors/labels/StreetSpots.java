package dev.wayside.connectors.labels;

import dev.wayside.model.geometry.Mercator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Where each street has a label so far, to keep the next one away from those. */
final class StreetSpots {
    private record Cell(String text, long column, long row) {}

    private final double cellMetres;
    private final Map<Cell, List<Coordinate>> taken = new HashMap<>();

    /** The cells suit distances of about this many metres. */
    StreetSpots(double cellMetres) {
        this.cellMetres = cellMetres;
    }

    /** Takes the spot, in map metres, unless the street has one within so many metres on the ground. */
    boolean take(String text, Coordinate spot, double metres) {
        double reach = metres * Mercator.scale(spot.y);
        for (long column = cellOf(spot.x - reach); column <= cellOf(spot.x + reach); column++) {
            for (long row = cellOf(spot.y - reach); row <= cellOf(spot.y + reach); row++) {
                if (taken.getOrDefault(new Cell(text, column, row), List.of()).stream()
                        .anyMatch(other -> other.distance(spot) < reach)) {
                    return false;
                }
            }
        }
        return taken.computeIfAbsent(new Cell(text, cellOf(spot.x), cellOf(spot.y)), cell -> new ArrayList<>(1))
                .add(spot);
    }

    private long cellOf(double mapMetres) {
        return (long) Math.floor(mapMetres / cellMetres);
    }
}

package dev.wayside.connectors.routes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.model.geometry.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the polylines of a router's route. They tell neither their precision nor whether each point has an elevation,
 * so the reading that fits the rest of the response counts.
 */
final class EncodedRoute {
    private record Reading(Points points, double misfitMetres) {}

    private final JsonNode response;
    private final JsonNode route;
    private final List<Polyline> lines;
    private final List<Integer> precisions;
    private final StatedLength length;
    private final Points waypoints = new Points();

    EncodedRoute(JsonNode response, JsonNode route, Geometries geometries, StatedLength length) {
        this.response = response;
        this.route = route;
        this.length = length;
        lines = geometries.polylines();
        precisions = geometries.precisions();
        response.path(response.has("tracepoints") ? "tracepoints" : "waypoints").findValues("location").stream()
                .filter(JsonNode::isArray)
                .forEach(at -> waypoints.add(at.path(0).asDouble(), at.path(1).asDouble()));
    }

    /** Two only if the response does not tell the precision, and none is given. */
    List<Points> readings(@Nullable Integer precision) {
        if (route.has("points")) {
            return List.of(withUnmarkedElevation());
        }
        int valuesPerPoint = saysElevation() ? 3 : 2;
        if (precisions.size() > 1 && !length.isKnown() && waypoints.isEmpty()) {
            return Polyline.readings(lines, precision, valuesPerPoint);
        }
        // A close match is asked of an elevation that nothing announced, lest a damaged line pass by chance.
        if (divisibleInto(3) && (!divisibleInto(valuesPerPoint) || !length.fits(best(valuesPerPoint)))) {
            Points raised = best(3);
            if (length.fitsClosely(raised)) {
                return List.of(raised);
            }
        }
        return List.of(best(valuesPerPoint));
    }

    private boolean saysElevation() {
        return route.path("bbox").size() == 6
                || response.at("/metadata/query/elevation").asBoolean();
    }

    /** GraphHopper never says whether points have elevation, but encodes its stops in the same way. */
    private Points withUnmarkedElevation() {
        JsonNode stated = route.path("points_encoded_multiplier");
        double multiplier = stated.isMissingNode() ? Polyline.multiplier(5) : stated.asDouble();
        Require.that(multiplier >= 1, "points_encoded_multiplier is not a number of at least 1");
        if (!divisibleInto(2) || !divisibleInto(3)) {
            return Polyline.join(lines, multiplier, divisibleInto(3) ? 3 : 2);
        }
        Require.that(length.isKnown(), "the route has no distance, which would tell whether its points have elevation");
        Polyline stops = new Polyline(route.path("snapped_waypoints").asText(""));
        List<Reading> readings = new ArrayList<>();
        for (int count : List.of(2, 3)) {
            Points points = Polyline.join(lines, multiplier, count);
            readings.add(new Reading(
                    points,
                    stops.divisibleInto(count)
                            ? length.metresOff(points)
                                    + points.metresBetweenEnds(Polyline.join(List.of(stops), multiplier, count))
                            : Double.POSITIVE_INFINITY));
        }
        return closest(readings.stream());
    }

    private boolean divisibleInto(int valuesPerPoint) {
        return lines.stream().allMatch(line -> line.divisibleInto(valuesPerPoint));
    }

    private Points best(int valuesPerPoint) {
        return closest(precisions.stream()
                .map(digits -> Polyline.join(lines, Polyline.multiplier(digits), valuesPerPoint))
                .map(points -> new Reading(
                        points,
                        waypoints.isEmpty() ? length.metresOff(points) : points.metresFromStartToNearest(waypoints))));
    }

    private static Points closest(Stream<Reading> readings) {
        return Collections.min(readings.toList(), Comparator.comparingDouble(Reading::misfitMetres)).points;
    }
}

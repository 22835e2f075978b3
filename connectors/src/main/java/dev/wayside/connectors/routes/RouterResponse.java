package dev.wayside.connectors.routes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.files.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The first route in a response of OSRM, Valhalla or GraphHopper. Later ones are alternatives. */
final class RouterResponse {
    private RouterResponse() {}

    /** One reading, or two if nothing settles the precision. None if this is no router's response. */
    static List<Points> readings(JsonNode root, @Nullable Integer precision) {
        refuseError(root);
        if (root.has("trip")) {
            return valhalla(root.get("trip"));
        } else if (root.has("paths")) {
            return List.of(graphHopper(root.get("paths").path(0)));
        }
        for (String service : List.of("routes", "trips", "matchings")) {
            if (root.has(service)) {
                return osrm(root, service, precision);
            }
        }
        return List.of();
    }

    private static void refuseError(JsonNode root) {
        List<String> words = new ArrayList<>();
        if (root.path("code").isTextual() && !root.get("code").asText().equalsIgnoreCase("Ok")) {
            words.add(root.get("code").asText());
        } else if (root.has("routes") || root.has("trip") || root.has("paths") || root.has("code")) {
            return;
        }
        for (String field : List.of("error", "message")) {
            if (root.path(field).isTextual()) {
                words.add(root.get(field).asText());
            }
        }
        if (!words.isEmpty()) {
            throw new IllegalArgumentException(
                    "the router answered with an error: " + Messages.quote(String.join(": ", words)));
        }
    }

    private static List<Points> valhalla(JsonNode trip) {
        List<JsonNode> shapes = new ArrayList<>();
        trip.path("legs").forEach(leg -> shapes.add(leg.path("shape")));
        return join(shapes, "trip.legs[].shape", 6);
    }

    private static List<Points> osrm(JsonNode root, String service, @Nullable Integer precision) {
        // Matchings are the pieces of one trace, not alternatives.
        Iterable<JsonNode> routes = service.equals("matchings")
                ? root.get(service)
                : List.of(root.get(service).path(0));
        List<JsonNode> shapes = new ArrayList<>();
        double metres = 0;
        for (JsonNode route : routes) {
            shapes.addAll(osrmShapes(route));
            metres += route.path("distance").asDouble();
        }
        List<Points> readings = join(shapes, service + "[].geometry", null);
        List<JsonNode> waypoints =
                root.path(root.has("tracepoints") ? "tracepoints" : "waypoints").findValues("location");
        if (!waypoints.isEmpty()) {
            return List.of(best(
                    readings,
                    points -> waypoints.stream()
                            .mapToDouble(at -> points.metresFromStart(
                                    at.path(0).asDouble(), at.path(1).asDouble()))
                            .min()
                            .orElseThrow()));
        } else if (metres > 0) {
            double stated = metres;
            return List.of(best(readings, points -> Math.abs(StrictMath.log(points.metres() / stated))));
        }
        return precision == null ? readings : join(shapes, service + "[].geometry", precision);
    }

    /** The overview is simplified by default, and may be left out. Steps always have the full shape. */
    private static List<JsonNode> osrmShapes(JsonNode route) {
        List<JsonNode> steps = new ArrayList<>();
        route.path("legs").forEach(leg -> leg.path("steps").forEach(step -> steps.add(step.path("geometry"))));
        return steps.isEmpty() || steps.stream().anyMatch(JsonNode::isMissingNode)
                ? List.of(route.path("geometry"))
                : steps;
    }

    /**
     * No field says whether encoded points have elevation, but only one reading fits the distance and the last stop.
     */
    private static Points graphHopper(JsonNode path) {
        JsonNode shape = path.path("points");
        if (!shape.isTextual()) {
            return join(List.of(shape), "paths[0].points", null).get(0);
        }
        JsonNode stated = path.path("points_encoded_multiplier");
        double multiplier = stated.isMissingNode() ? 1e5 : stated.asDouble();
        if (!(multiplier >= 1)) {
            throw new IllegalArgumentException("paths[0].points_encoded_multiplier is not a number of at least 1");
        }
        Polyline line = new Polyline(shape.asText());
        if (!line.divisibleInto(2) || !line.divisibleInto(3)) {
            return decode(line, multiplier, line.divisibleInto(3) ? 3 : 2);
        }
        Polyline stops = new Polyline(path.path("snapped_waypoints").asText(""));
        if (!path.path("distance").isNumber()) {
            throw new IllegalArgumentException(
                    "paths[0] has no distance, which would tell whether its points have elevation");
        }
        int valuesPerPoint = best(List.of(2, 3), count -> {
            Points points = decode(line, multiplier, count);
            return stops.divisibleInto(count)
                    ? Math.abs(points.metres() - path.get("distance").asDouble())
                            + points.metresBetweenEnds(decode(stops, multiplier, count))
                    : Double.POSITIVE_INFINITY;
        });
        return decode(line, multiplier, valuesPerPoint);
    }

    private static Points decode(Polyline line, double multiplier, int valuesPerPoint) {
        Points points = new Points();
        line.addTo(points, multiplier, valuesPerPoint);
        return points;
    }

    /** The shapes are all encoded polylines, or all GeoJSON. */
    private static List<Points> join(List<JsonNode> shapes, String place, @Nullable Integer precision) {
        if (shapes.isEmpty() || shapes.stream().anyMatch(JsonNode::isMissingNode)) {
            throw new IllegalArgumentException(
                    "the response has no " + place + "; ask the router for a route with its full geometry");
        }
        if (shapes.stream().allMatch(JsonNode::isTextual)) {
            return Polyline.readings(
                    shapes.stream().map(shape -> new Polyline(shape.asText())).toList(), precision);
        }
        Points points = new Points();
        shapes.forEach(shape -> GeoJsonRoute.addTo(points, shape, place));
        return List.of(points);
    }

    private static <T> T best(List<T> choices, ToDoubleFunction<T> misfit) {
        return Collections.min(choices, Comparator.comparingDouble(misfit));
    }
}

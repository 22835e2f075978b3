package dev.wayside.connectors.routes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.files.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first route in a router's response, or a route that was taken out of one. Later ones are alternatives. */
final class RouterResponse {
    private static final List<String> ROUTE_MEMBERS = List.of("trip", "paths", "routes", "trips", "matchings");

    private RouterResponse() {}

    /** One reading, or two if nothing settles the precision. None if this is no router's response. */
    static List<Points> readings(JsonNode root, @Nullable Integer precision) {
        String member = ROUTE_MEMBERS.stream().filter(root::has).findFirst().orElse("");
        List<JsonNode> routes = routes(root, member);
        Geometries geometries = Geometries.of(routes);
        refuseError(root, !geometries.isEmpty());
        if (geometries.isEmpty()) {
            if (member.isEmpty() && !root.has("legs")) {
                return List.of();
            }
            throw new IllegalArgumentException(
                    routes.isEmpty()
                            ? "the router found no route: " + Messages.quote(member) + " is empty"
                            : "the response has no " + place(root, member)
                                    + "; ask the router for a route with its full geometry");
        }
        StatedLength length = StatedLength.of(routes, root, geometries.mayBeSimplified());
        List<Points> readings = geometries.areEncoded()
                ? new EncodedRoute(root, routes.get(0), geometries, length).readings(precision)
                : List.of(geometries.plainPoints(place(root, member)));
        readings.forEach(length::check);
        return readings;
    }

    private static List<JsonNode> routes(JsonNode root, String member) {
        JsonNode found = member.isEmpty() ? root : root.path(member);
        if (found.isObject()) {
            return List.of(found);
        }
        // Matchings are the pieces of one trace, not alternatives.
        return found.valueStream()
                .limit(member.equals("matchings") ? Long.MAX_VALUE : 1)
                .toList();
    }

    private static String place(JsonNode root, String member) {
        return member.isEmpty() ? "geometry" : member + (root.path(member).isArray() ? "[]" : "") + ".geometry";
    }

    private static void refuseError(JsonNode root, boolean hasGeometry) {
        List<String> words = new ArrayList<>();
        addUnlessOk(root.path("code"), words);
        if (!hasGeometry) {
            addUnlessOk(root.path("status"), words);
        } else if (words.isEmpty()) {
            return;
        }
        Stream.of("/error", "/error/message", "/error_message", "/message")
                .forEach(pointer -> addUnlessOk(root.at(pointer), words));
        if (!words.isEmpty()) {
            throw new IllegalArgumentException(
                    "the router answered with an error: '" + Messages.excerpt(String.join(": ", words)) + "'");
        }
    }

    private static void addUnlessOk(JsonNode text, List<String> words) {
        if (text.isTextual() && !text.asText().equalsIgnoreCase("Ok")) {
            words.add(text.asText());
        }
    }
}

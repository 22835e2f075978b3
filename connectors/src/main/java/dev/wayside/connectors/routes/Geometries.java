package dev.wayside.connectors.routes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The lines that make up a router's route, found under the names that routers give them. */
final class Geometries {
    /** @param digits the precisions that an encoded polyline of this name may have */
    private record Member(String pointer, List<Integer> digits) {}

    private record Line(JsonNode value, Member member) {}

    private static final List<Member> MEMBERS = List.of(
            new Member("/geometry", Polyline.PRECISIONS),
            new Member("/shape", List.of(6)),
            new Member("/points", List.of(5)),
            new Member("/polyline/encodedPolyline", List.of(5)),
            new Member("/polyline/geoJsonLinestring", List.of(5)),
            new Member("/polyline/points", List.of(5)),
            new Member("/overview_polyline/points", List.of(5)),
            new Member("/polyline", Polyline.PRECISIONS));

    private final List<Line> lines = new ArrayList<>();
    private boolean mayBeSimplified;

    private Geometries() {}

    /** Empty unless each of the routes has its lines. */
    static Geometries of(List<JsonNode> routes) {
        Geometries found = new Geometries();
        return routes.stream().allMatch(found::addLinesOf) ? found : new Geometries();
    }

    /** Steps come first, since they always have the full shape. */
    private boolean addLinesOf(JsonNode route) {
        List<JsonNode> legs = route.path("legs").valueStream().toList();
        if (addAllOrNone(
                legs.stream().flatMap(leg -> leg.path("steps").valueStream()).toList())) {
            return true;
        }
        boolean overview = addAllOrNone(List.of(route));
        mayBeSimplified |= overview;
        return overview || addAllOrNone(legs);
    }

    private boolean addAllOrNone(List<JsonNode> parts) {
        List<Line> found = parts.stream().flatMap(part -> lineOf(part).stream()).toList();
        return found.size() == parts.size() && lines.addAll(found);
    }

    private static Optional<Line> lineOf(JsonNode part) {
        return MEMBERS.stream()
                .map(member -> new Line(part.at(member.pointer), member))
                .filter(line -> line.value.isTextual() || line.value.isContainerNode())
                .findFirst();
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Whether a line is a route's overview, which cuts corners. */
    boolean mayBeSimplified() {
        return mayBeSimplified;
    }

    boolean areEncoded() {
        return lines.stream().allMatch(line -> line.value.isTextual());
    }

    List<Polyline> polylines() {
        return lines.stream().map(line -> new Polyline(line.value.asText())).toList();
    }

    List<Integer> precisions() {
        return lines.get(0).member.digits;
    }

    /** Joins lines that are GeoJSON, or lists of objects with a latitude and a longitude. */
    Points plainPoints(String place) {
        Points points = new Points();
        for (Line line : lines) {
            if (line.value.isArray()) {
                line.value.forEach(point -> points.add(
                        degrees(point, place, "longitude", "lon", "lng"), degrees(point, place, "latitude", "lat")));
            } else {
                points.addAll(GeoJsonRoute.read(line.value, place));
            }
        }
        return points;
    }

    private static double degrees(JsonNode point, String place, String... names) {
        return Stream.of(names)
                .map(point::path)
                .filter(JsonNode::isNumber)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("a point of " + place + " has no " + names[0]))
                .doubleValue();
    }
}

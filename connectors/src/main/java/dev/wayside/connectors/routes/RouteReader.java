package dev.wayside.connectors.routes;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.json.JsonErrors;
import dev.wayside.connectors.json.JsonMappers;
import dev.wayside.model.smoothing.Route;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a route from GeoJSON, GPX, an encoded polyline or a router's response, told apart by content.
 *
 * <p>The result has one reading. A polyline whose precision nothing settles has two, at 5 and then at 6 digits, and the
 * caller must choose on evidence or refuse.
 */
public final class RouteReader {
    static final int MAX_BYTES = 16 << 20;

    private static final String UNKNOWN = "not a route: expected GeoJSON, GPX, an encoded polyline, "
            + "or the JSON of a router such as OSRM, Valhalla, GraphHopper, OpenRouteService or Google";

    private RouteReader() {}

    /** As {@link #parse}, but throws an {@link InputException} that names the file. */
    public static List<Route> read(String location, @Nullable Integer precision) {
        List<Route> readings = new ArrayList<>();
        InputFile.read(location, StreamOpener.LOCAL, file -> {
            String document = file.textUpTo(MAX_BYTES + 1);
            try {
                readings.addAll(parse(document, precision));
            } catch (IllegalArgumentException e) {
                throw file.unusable(Messages.printable(String.valueOf(e.getMessage())));
            }
        });
        return readings;
    }

    /**
     * Throws an {@link IllegalArgumentException} whose message is fit for a user.
     *
     * @param precision the digits of a polyline, for a document that does not tell them
     */
    public static List<Route> parse(String document, @Nullable Integer precision) {
        requireSmall(document.length());
        if (precision != null && precision != 5 && precision != 6) {
            throw new IllegalArgumentException("the polyline precision must be 5 or 6, not " + precision);
        }
        String text = (document.startsWith("\ufeff") ? document.substring(1) : document).strip();
        return readings(text, precision).stream().map(Points::toRoute).toList();
    }

    private static void requireSmall(int size) {
        if (size > MAX_BYTES) {
            throw new IllegalArgumentException("the route is larger than " + (MAX_BYTES >> 20) + " MiB");
        }
    }

    private static List<Points> readings(String text, @Nullable Integer precision) {
        // A polyline may begin with a brace, but has none of the quotes that JSON needs.
        if (text.length() > 2 && text.chars().allMatch(Polyline::isDigit)) {
            return Polyline.readings(List.of(new Polyline(text)), precision, 2);
        } else if (text.startsWith("<")) {
            return List.of(GpxRoute.read(text));
        } else if (!text.startsWith("{") && !text.startsWith("\"")) {
            throw new IllegalArgumentException(UNKNOWN);
        }
        JsonNode root = json(text);
        if (root.isTextual()) {
            return Polyline.readings(List.of(new Polyline(root.asText())), precision, 2);
        } else if (root.has("type")) {
            return List.of(GeoJsonRoute.read(root, "$"));
        }
        List<Points> readings = RouterResponse.readings(root, precision);
        if (readings.isEmpty()) {
            throw new IllegalArgumentException(UNKNOWN);
        }
        return readings;
    }

    private static JsonNode json(String text) {
        try {
            return JsonMappers.ROUTES.readTree(text);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(
                    "unusable JSON" + JsonErrors.inLineAndColumn(e) + ": " + JsonErrors.problemInRoute(e), e);
        }
    }
}

package dev.wayside.connectors.files;

import dev.wayside.connectors.files.FieldChoices.Choice;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Both coordinates in one value, as the texts of each. */
record PositionCell(String lat, String lon) {
    private static final Pattern WKT =
            Pattern.compile("(?i)(?:SRID=4326;)?POINT ?Z?M? ?\\( *+(\\S++) ++([^\\s)]++)[^)]*+\\)");
    private static final Pattern GEO_URI = Pattern.compile("(?i)geo:([^,]++),([^,;?]++).*");
    private static final Pattern BRACKETS = Pattern.compile("[\\[(](.*)[\\])]");
    private static final Pattern HEMISPHERE = Pattern.compile("[NS]");
    private static final List<Pattern> SEPARATORS = Stream.of("[;/|]", ", ++", ",", "(?<=[NS]) ++(?=\\d)", " ++")
            .map(Pattern::compile)
            .toList();

    /** Under these names, bare text has the latitude first, as in ISO 6709. Lists and other names come both ways. */
    private static final Set<String> LATITUDE_FIRST =
            Set.of("position", "location", "point", "gpsposition", "geopoint");

    /**
     * Throws an {@link IllegalArgumentException} if the text is no pair, or if nothing tells its order.
     *
     * @param name the field's name, such as latlon
     */
    static PositionCell parse(String text, String name, String column) {
        Matcher wkt = WKT.matcher(text);
        if (wkt.matches()) {
            return new PositionCell(wkt.group(2), wkt.group(1));
        }
        Matcher uri = GEO_URI.matcher(text);
        if (uri.matches()) {
            return new PositionCell(uri.group(1), uri.group(2));
        }
        Matcher list = BRACKETS.matcher(text);
        String[] pair = split(list.matches() ? list.group(1).strip() : text, column);
        String key = FieldName.key(name);
        if (key.startsWith("lon") || key.startsWith("lng")) {
            return new PositionCell(pair[1], pair[0]);
        }
        boolean stated = key.startsWith("lat") || HEMISPHERE.matcher(pair[0]).find();
        if (!stated && (list.matches() || !LATITUDE_FIRST.contains(key))) {
            throw new IllegalArgumentException(Messages.printable(column) + " " + Messages.quote(text)
                    + " may have the latitude or the longitude first; give " + new Choice("latlon", column) + " or "
                    + new Choice("lonlat", column));
        }
        return new PositionCell(pair[0], pair[1]);
    }

    /** A third part is a height, unless commas also serve as decimal marks. */
    private static String[] split(String text, String column) {
        for (Pattern separator : SEPARATORS) {
            String[] parts = separator.split(text, -1);
            if (parts.length == 2 || (parts.length == 3 && parts[0].contains("."))) {
                return parts;
            }
        }
        throw new IllegalArgumentException(
                Messages.printable(column) + " " + Messages.quote(text) + " is not a latitude and a longitude");
    }
}

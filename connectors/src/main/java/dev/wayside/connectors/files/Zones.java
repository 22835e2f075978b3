package dev.wayside.connectors.files;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Time zones as files name them. */
final class Zones {
    private static final Pattern OFFSET = Pattern.compile(
            "(?:UTC|GMT)? ?(?:([+-]?)(0?\\d|1[0-4])(?::([0-5]\\d)(?::00)?)?|([+-](?:0\\d|1[0-4])[0-5]\\d))");

    private static final Pattern NAMED_OFFSET = Pattern.compile("(?i)(?:UTC|GMT) ?([+-]\\d[\\d:.]*)");

    /** Those with one meaning. CST, IST and BST have several. */
    private static final Map<String, Integer> HOURS_BY_ABBREVIATION = abbreviations();

    private static final Map<String, String> REGIONS_BY_UPPER_CASE = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.length() > 4)
            .collect(Collectors.toMap(id -> id.toUpperCase(Locale.ROOT), id -> id));

    private Zones() {}

    /** Takes an offset, a region or an abbreviation. An unknown one needs a zone that the user chose. */
    static ZoneId of(String text, ZoneId chosen) {
        String name = Numbers.plain(text).toUpperCase(Locale.ROOT);
        Integer hours = HOURS_BY_ABBREVIATION.get(name);
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        String region = REGIONS_BY_UPPER_CASE.get(name);
        if (region != null) {
            return ZoneId.of(region);
        }
        Matcher offset = OFFSET.matcher(name);
        if (offset.matches()) {
            if (offset.group(4) != null) {
                return ZoneOffset.of(offset.group(4));
            }
            int minutes = Integer.parseInt(offset.group(2)) * 60
                    + Integer.parseInt(Objects.requireNonNullElse(offset.group(3), "0"));
            return ZoneOffset.ofTotalSeconds(minutes * (offset.group(1).equals("-") ? -60 : 60));
        }
        if (chosen.equals(ZoneOffset.UTC)) {
            throw new UnresolvedTimeException(
                    "the time zone " + Messages.quote(text) + " is unknown or has several meanings; give --timezone");
        }
        return chosen;
    }

    /** The offset in a name such as "Time (UTC+2)", or nothing. */
    static String offsetIn(String name) {
        Matcher offset = NAMED_OFFSET.matcher(name);
        return offset.find() ? offset.group(1) : "";
    }

    static boolean isAbbreviation(String name) {
        return HOURS_BY_ABBREVIATION.containsKey(name);
    }

    private static Map<String, Integer> abbreviations() {
        Map<String, Integer> hours = new HashMap<>(Map.of("Z", 0, "UT", 0, "UTC", 0, "GMT", 0, "JST", 9));
        hours.putAll(Map.of("WET", 0, "WEST", 1, "CET", 1, "CEST", 2, "MEZ", 1, "MESZ", 2, "EET", 2, "EEST", 3));
        hours.putAll(Map.of("EST", -5, "EDT", -4, "MST", -7, "MDT", -6, "PST", -8, "PDT", -7));
        return hours;
    }
}

package dev.wayside.connectors.files;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column's header or a JSON key means. Case, accents, spaces and punctuation do not count, and a unit may follow
 * the name.
 *
 * @param rank of several names for one field, the lowest is the best
 * @param scale turns a value into degrees, metres, metres a second or seconds
 * @param utc whether the name says that a time is UTC
 */
public record FieldName(Field field, int rank, double scale, boolean utc) {
    private static final String ANGLES = "deg degree degrees dd decimal decimaldegrees wgs84 ns ew n e grad";
    private static final String TIME_UNITS = "utc gmt z iso iso8601 s sec secs seconds unix epoch "
            + "ms=1e-3 millis=1e-3 milliseconds=1e-3 utcms=1e-3 us=1e-6 μs=1e-6 micros=1e-6 ns=1e-9 nanos=1e-9 "
            + "min=60 minutes=60 h=3600 hours=3600 local";
    private static final String KMH = "=" + 1 / 3.6;
    private static final String KNOT = "=" + 1852 / 3600.0;
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern TIME_FORMAT = Pattern.compile("(yy|dd|mmdd|hh)[ymdhstfz]*$");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> PLAIN_NAMES =
            Set.of("time", "timestamp", "datetime", "lat", "latitude", "lon", "lng", "long", "longitude");
    private static final Set<String> OTHER_THINGS =
            Set.of(("start end stop pickup dropoff origin destination dest target "
                            + "home next prev previous before old from to arrival departure min max center centre schema")
                    .split(" ", -1));
    private static final Map<String, FieldName> BY_KEY = table();

    /** The fields of a fix, each with its names, best first, and its units. */
    public enum Field {
        VEHICLE(
                "vehicle vehicleid vehicleref vehiclename vehicleno vehiclenumber vehid deviceid device devicename "
                        + "uniqueid imei trackerid tracker unitid assetid carid busid taxiid truckid mmsi fahrzeug "
                        + "fahrzeugid vehicule vehiculo veh icao24 devicetag",
                ""),
        /** A whole time, or the time of day beside a {@link #DATE}. */
        TIME(
                "time timestamp datetime fixtime gpstime gpstimestamp gpsdatetime utctime utcdatetime utctimestamp "
                        + "utc isotime locationtimestamp positiontime devicetime recordedat recordedattime eventtime "
                        + "basedatetime dateandtime unixtime unixtimestamp unixtimemillis epoch epochtime unix tst ts "
                        + "localtime lcltime timeofday zeit zeitstempel uhrzeit datumzeit datumuhrzeit heure horodatage hora fechahora "
                        + "createdat t elapsed elapsedtime secondselapsed seconds",
                TIME_UNITS),
        DATE("date utcdate gpsdate localdate lcldate datum fecha", "utc gmt local"),
        /** The offset or zone of the row's time. */
        ZONE("timezone tz utcoffset utcofst tzoffset timezoneoffset gmtoffset timezonename timezoneid tzname tzid", ""),
        LAT(
                "lat latitude gpslat gpslatitude locationlatitude positionlat positionlatitude latitud latitudine breite "
                        + "breitengrad y",
                ANGLES + " e7=1e-7 e6=1e-6"),
        LON(
                "lon longitude lng long gpslon gpslng gpslong gpslongitude locationlongitude positionlon positionlong "
                        + "positionlongitude longitud longitudine langengrad laengengrad lange laenge x",
                ANGLES + " e7=1e-7 e6=1e-6"),
        /** Both coordinates in one value. */
        POSITION(
                "position latlon latlng latlong latitudelongitude lonlat lnglat longlat gpsposition location point "
                        + "geopoint coordinates coords geometry geom wkt",
                ""),
        NORTH_SOUTH(
                "ns latns latdir latdirection lathemisphere lathem lathemi latref latituderef gpslatituderef "
                        + "latitudedirection latitudehemisphere northsouth",
                "indicator"),
        EAST_WEST(
                "ew lonew londir londirection lonhemisphere lonhem lonhemi lonref longituderef gpslongituderef "
                        + "longitudedirection longitudehemisphere eastwest",
                "indicator"),
        SPEED(
                "speed gpsspeed groundspeed locationspeed velocity spd geschwindigkeit vitesse velocidad",
                "mps ms msec metrespersecond meterspersecond kmh" + KMH + " kph" + KMH + " kmph" + KMH
                        + " mph=0.44704 knots" + KNOT + " knot" + KNOT + " kn" + KNOT + " kt" + KNOT + " kts" + KNOT),
        HEADING(
                "heading course bearing cog gpsheading locationcourse direction azimuth kurs richtung",
                "deg degree degrees true grad"),
        ACCURACY(
                "accuracy horizontalaccuracy locationhorizontalaccuracy gpsaccuracy hacc acc eph genauigkeit",
                "m meters metres ft=0.3048 feet=0.3048"),
        /** Whether the receiver has a fix. */
        VALID(
                "valid isvalid validity gpsvalid fixvalid validfix validgpsfix positionvalid locationvalid fix gpsfix "
                        + "gnssfix hasfix fixtype gpsfixtype fixmode fixquality gpsquality fixstatus gpsstatus status mode "
                        + "quality gpsfixquality gpsqual gpsfixstatus gnssfixtype positionfix fixok gpsfixok gnssfixok "
                        + "gnssstatus gpsstate",
                "");

        private final String names;
        private final String units;

        Field(String names, String units) {
            this.names = names;
            this.units = units;
        }

        public String usualName() {
            return names.substring(0, names.indexOf(' '));
        }
    }

    /** Null for a name that means none of the fields. */
    public static @Nullable FieldName of(String name) {
        String key = key(name);
        FieldName known = BY_KEY.get(key);
        if (known != null) {
            return known;
        }
        FieldName withFormat = BY_KEY.get(TIME_FORMAT.matcher(key).replaceFirst(""));
        return withFormat != null
                        && EnumSet.of(Field.TIME, Field.DATE, Field.ZONE).contains(withFormat.field)
                ? withFormat
                : null;
    }

    /** For a name such as ais_pos_timestamp, which ends in a plain name of the field. Null for any other. */
    static @Nullable FieldName qualified(String name, Field field) {
        List<String> words = words(name);
        for (int i = 1; i < words.size() && !isAboutSomethingElse(words.get(i - 1)); i++) {
            FieldName ending =
                    PLAIN_NAMES.contains(words.get(i)) ? of(String.join("", words.subList(i, words.size()))) : null;
            if (ending != null && ending.field == field) {
                return new FieldName(field, ending.rank, ending.scale, ending.utc || saysUtc(words));
            }
        }
        return null;
    }

    /** The meaning of a column that the user reads under a known name. A unit in either name counts. */
    static FieldName chosen(String name, String column) {
        FieldName given = Objects.requireNonNull(of(name));
        List<String> words = words(column);
        double scale = given.scale;
        boolean statesUnit = !List.of(given.field.names.split(" ", -1)).contains(key(name));
        for (int i = 1; i < words.size() && !statesUnit; i++) {
            FieldName withUnit = BY_KEY.get(given.field.usualName() + String.join("", words.subList(i, words.size())));
            if (withUnit != null && withUnit.field == given.field) {
                scale = withUnit.scale;
                break;
            }
        }
        return new FieldName(given.field, 0, scale, given.utc || saysUtc(words));
    }

    /** Whether the word names a place or time other than the vehicle's present one. */
    public static boolean isAboutSomethingElse(String word) {
        return OTHER_THINGS.contains(key(word));
    }

    private static boolean saysUtc(List<String> words) {
        return words.contains("utc") || words.contains("gmt");
    }

    private static List<String> words(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .limit(20)
                .map(FieldName::key)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public static boolean means(String name, Field field) {
        FieldName known = of(name);
        return known != null && known.field == field;
    }

    /** The letters and digits of a name, in lower case and without accents. */
    public static String key(String name) {
        String shortened = name.length() > 100 ? name.substring(0, 100) : name;
        if (isKey(shortened)) {
            return shortened;
        }
        String letters = Normalizer.normalize(shortened.replace('º', ' '), Normalizer.Form.NFKD);
        return NOISE.matcher(letters).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static boolean isKey(String name) {
        return name.chars().allMatch(c -> (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'));
    }

    private static Map<String, FieldName> table() {
        Map<String, FieldName> table = new HashMap<>();
        for (Field field : Field.values()) {
            int rank = 0;
            for (String name : field.names.split(" ", -1)) {
                for (String unit : (field.units + " ").split(" ", -1)) {
                    String[] parts = unit.split("=", -1);
                    String key = name + parts[0];
                    double scale = parts.length > 1 ? Double.parseDouble(parts[1]) : 1;
                    // A speed that states its unit is surer than one that does not.
                    boolean best = unit.isEmpty() != (field == Field.SPEED);
                    boolean utc = key.contains("utc") || key.contains("gmt");
                    if (unit.isEmpty() || name.length() > 1) {
                        table.putIfAbsent(key, new FieldName(field, rank + (best ? 0 : 1), scale, utc));
                    }
                }
                rank += 2;
            }
        }
        return table;
    }
}

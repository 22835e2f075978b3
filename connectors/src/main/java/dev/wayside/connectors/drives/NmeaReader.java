package dev.wayside.connectors.drives;

import dev.wayside.connectors.files.LineReader;
import dev.wayside.model.smoothing.Fix;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Streams an NMEA 0183 log. Each valid RMC sentence is a fix, and so is an epoch that has only GGA. Sentences are found
 * anywhere in a line, because loggers add their own columns and receivers mix in binary messages.
 */
final class NmeaReader {
    private static final double METRES_A_SECOND_PER_KNOT = 1852.0 / 3600;
    /** A talker never begins with P, which marks a maker's own sentence, such as Garmin's PGRMC. */
    private static final String TALKER = "[A-OQ-Z][A-Z0-9]";

    private static final Pattern ANY = Pattern.compile("\\$(?:" + TALKER + "[A-Z]{3}|P[A-Z0-9]{3,8}),[^$*\\n]{0,200}"
            + "\\*\\p{XDigit}{2}|\\$" + TALKER + "(?:RMC|GGA|GNS|GLL),");
    private static final Pattern MAIN = Pattern.compile("\\$" + TALKER + "(?:RMC|GGA),");
    private static final Pattern USED =
            Pattern.compile("\\$(" + TALKER + "(RMC|GGA|GNS|GLL|ZDA),[ -#%-)+-~]*+)(?:\\*(\\p{XDigit}{0,2}))?");
    private static final long SECOND = 1_000_000;

    private final DriveFile file;
    private final String vehicle;
    private final NmeaCalendar calendar;
    /** GLL and GNS repeat what RMC and GGA say, so they count only in a log without those. */
    private boolean hasMainSentences;
    /** A position with a time of day, which waits in case an RMC of its epoch follows. */
    private @Nullable Fix pending;

    private long closedTimeOfDay = -1;

    private NmeaReader(DriveFile file, NmeaCalendar calendar) {
        this.file = file;
        this.calendar = calendar;
        vehicle = file.defaultVehicle();
        hasMainSentences = MAIN.matcher(file.input().textHead()).find();
    }

    static boolean recognises(String head) {
        return head.indexOf('$') >= 0 && ANY.matcher(head).find();
    }

    /** No line of JSON begins with a sentence, but a log from gpsd begins with a few lines of JSON. */
    static boolean beginsALine(String head) {
        return head.lines().anyMatch(line -> line.startsWith("$") && recognises(line));
    }

    static void read(DriveFile file) throws IOException {
        file.explainNoFix("no RMC, GGA, GNS or GLL sentence reports a valid position");
        try (NmeaCalendar calendar = new NmeaCalendar(file)) {
            new NmeaReader(file, calendar).readLines();
            calendar.finish();
        }
    }

    private void readLines() throws IOException {
        LineReader lines = new LineReader(file.input().name(), file.input().text());
        for (String line = lines.next(); line != null; line = lines.next()) {
            for (Matcher found = USED.matcher(line); found.find(); ) {
                try {
                    take(found.group(2), new NmeaSentence(found.group(1), found.group(3)), lines.line());
                } catch (IllegalArgumentException e) {
                    file.skip(lines.line(), e);
                }
            }
        }
        addPending();
    }

    private void take(String type, NmeaSentence sentence, long line) {
        hasMainSentences |= type.equals("RMC") || type.equals("GGA");
        switch (type) {
            case "RMC" -> takeRmc(sentence, line);
            case "ZDA" -> takeZda(sentence);
            case "GGA" -> {
                if (!sentence.text(6).isEmpty() && !sentence.text(6).equals("0")) {
                    takeUndated(sentence, 1, 2, line);
                }
            }
            case "GNS" -> {
                // One letter for each satellite system, of which N means no fix.
                if (!hasMainSentences && !sentence.text(6).replace("N", "").isEmpty()) {
                    takeUndated(sentence, 1, 2, line);
                }
            }
            default -> {
                if (!hasMainSentences && sentence.text(6).equals("A")) {
                    takeUndated(sentence, 5, 1, line);
                }
            }
        }
    }

    private void takeRmc(NmeaSentence rmc, long line) {
        if (!rmc.text(2).equals("A")) {
            // A void sentence's date may be the receiver's default, and its epoch has no position to trust.
            if (!rmc.text(1).isEmpty()) {
                closeEpoch(rmc.timeOfDay(1));
            }
            return;
        }
        long timeOfDay = rmc.timeOfDay(1);
        double lat = rmc.lat(3);
        double lon = rmc.lon(5);
        double speed = rmc.measure("speed", 7) * METRES_A_SECOND_PER_KNOT;
        double course = rmc.measure("course", 8);
        long day = rmc.day(9);
        closeEpoch(timeOfDay);
        file.add(
                vehicle,
                new Fix(calendar.date(day, timeOfDay), lon, lat, speed, course, Double.NaN, file.origin(line)));
    }

    private void takeZda(NmeaSentence zda) {
        if (!zda.text(1).isEmpty() && !zda.text(4).replace("0", "").isEmpty()) {
            long timeOfDay = zda.timeOfDay(1);
            if (pending != null && Math.abs(pending.time() - timeOfDay) >= SECOND) {
                addPending();
            }
            calendar.date(zda.day(zda.text(4), zda.text(3), zda.text(2)), timeOfDay);
        }
    }

    private void takeUndated(NmeaSentence sentence, int timeField, int latField, long line) {
        long timeOfDay = sentence.timeOfDay(timeField);
        double lat = sentence.lat(latField);
        double lon = sentence.lon(latField + 2);
        if (timeOfDay != closedTimeOfDay && (pending == null || pending.time() != timeOfDay)) {
            addPending();
            pending = new Fix(timeOfDay, lon, lat, Double.NaN, Double.NaN, Double.NaN, file.origin(line));
        }
    }

    /** An RMC sentence has the last word on its epoch. */
    private void closeEpoch(long timeOfDay) {
        if (pending != null && pending.time() == timeOfDay) {
            pending = null;
        }
        addPending();
        closedTimeOfDay = timeOfDay;
    }

    private void addPending() {
        if (pending != null) {
            calendar.add(pending);
            pending = null;
        }
    }
}

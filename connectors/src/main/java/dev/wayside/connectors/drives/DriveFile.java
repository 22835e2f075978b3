package dev.wayside.connectors.drives;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.connectors.files.FieldChoices;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.FixFields;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.Times;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one drive file, in a format that is told from its content, and passes its fixes on without cleaning. */
public final class DriveFile {
    /** For help and messages. */
    public static final String FORMATS = "GPX, TCX, NMEA 0183, CSV, TSV, GeoJSON, KML, KMZ, JSON, JSON Lines or Avro";

    private static final String AVRO_MARK = "Obj\u0001";
    /** A CSV header or the time stamp of a log may begin with a bracket too. */
    private static final Pattern JSON = Pattern.compile("[\\s\\x1e]*+(\\{\\s*+[\"}]|\\[\\s*+[\\[\\]{])");

    private static final Pattern JSON_AFTER_COMMENT =
            Pattern.compile("(?:\\s*+(?://|#|```).*+){1,20}" + JSON.pattern());

    private final InputFile input;
    private final FixHandler handler;
    private final Times times;
    private final String defaultVehicle;
    private final RowFixes rows;
    private long fixes;
    private long marked;
    private String firstMark = "";
    private @Nullable String offeredFields;
    private String noFixCause = "";
    private @Nullable String firstProblem;

    private DriveFile(InputFile input, FixHandler handler) {
        this.input = input;
        this.handler = handler;
        times = new Times(input.options());
        defaultVehicle = vehicleOf(input);
        rows = new RowFixes(this);
    }

    /** Throws an {@link InputException} if the file is unreadable, in an unknown format, or has no timed fix. */
    public static void read(String location, FixHandler handler) {
        read(location, ReadOptions.DEFAULT, handler);
    }

    public static void read(String location, ReadOptions options, FixHandler handler) {
        InputFile.read(location, Kmz::open, options, handler::warn, input -> new DriveFile(input, handler).readAll());
    }

    private void readAll() throws IOException {
        try (rows) {
            readByFormat();
            rows.finish();
        }
        if (fixes == 0) {
            String cause = firstProblem != null
                    ? firstProblem + (offeredFields == null ? "" : "; " + offeredFields)
                    : marked > 0 ? firstMark : noFixCause;
            throw input.wrongContent("the file has no timed fix" + (cause.isEmpty() ? "" : ": " + cause));
        }
        if (marked > 0) {
            input.warn("left out " + Messages.count(marked, "row", "rows") + " without a fix: " + firstMark);
        }
    }

    private void readByFormat() throws IOException {
        String head = input.textHead();
        if (input.head().startsWith(AVRO_MARK)) {
            AvroDriveReader.read(this);
        } else if (input.looksLikeXml()) {
            XmlDriveReader.read(this);
        } else if (isJson(head) && !NmeaReader.beginsALine(head)) {
            JsonDriveReader.read(this);
        } else if (NmeaReader.recognises(head) && !beginsWithCsvHeader(head)) {
            NmeaReader.read(this);
        } else if (input.looksBinary() && !beginsWithCsvHeader(head)) {
            throw unknownFormat();
        } else if (JsonDriveReader.isPrefixedLines(input)) {
            JsonDriveReader.readPrefixed(this);
        } else if (JSON_AFTER_COMMENT.matcher(head).lookingAt()) {
            throw input.wrongContent(
                    "the JSON begins with a comment or a Markdown fence, which is not JSON; remove it");
        } else {
            new CsvDriveReader(this).read();
        }
    }

    private static boolean isJson(String head) {
        return JSON.matcher(head).lookingAt() || JsonDriveReader.isLines(head);
    }

    /** Some exports keep the raw sentence in a column, beside others that say more, such as the vehicle. */
    private boolean beginsWithCsvHeader(String head) {
        String first = head.strip().lines().findFirst().orElse("");
        List<String> names = List.of(first.split("[,;\\t]", -1));
        FieldChoices choices = input.options().fields();
        FixFields fields = new FixFields(names, names, choices, choices.locate(choice -> choice.indexIn(names)));
        return !first.startsWith("#") && fields.missing().isEmpty() && fields.index(Field.LAT) >= 0;
    }

    InputFile input() {
        return input;
    }

    Times times() {
        return times;
    }

    RowFixes rows() {
        return rows;
    }

    boolean hasFixes() {
        return fixes > 0;
    }

    InputException unknownFormat() {
        return input.wrongContent("not a drive file: expected " + FORMATS);
    }

    InputException unknownFormat(String found) {
        return input.wrongContent("not a drive file: it is " + found + "; expected " + FORMATS);
    }

    /** What to tell the user if the file ends with neither a fix nor a bad row. The last call counts. */
    void explainNoFix(String cause) {
        noFixCause = cause;
    }

    /** What to add to the first bad row if the file ends without a fix. The first call counts. */
    void offerFields(Supplier<String> fields) {
        if (offeredFields == null && firstProblem == null) {
            offeredFields = fields.get();
        }
    }

    /** For a reading that may be wrong, though it costs no row. */
    void doubt(String warning) {
        input.options().refuseIfStrict(input.name() + ": " + warning);
        input.warn(warning);
    }

    /** The vehicle of a file that names none: its own name up to the first dot, not counting a leading one. */
    String defaultVehicle() {
        return defaultVehicle;
    }

    /** Checks a vehicle's name as the file gives it. The limit is the job's, so that what is read can be published. */
    String vehicleNamed(String text) {
        String id = input.exact("vehicle", text).strip();
        Require.that(!id.isEmpty(), "the vehicle is missing");
        Require.atMost("the length of the vehicle's name", id.length(), InputAvro.MAX_VEHICLE_LENGTH);
        return id;
    }

    private static String vehicleOf(InputFile input) {
        if (input.isStandardInput()) {
            return "stdin";
        }
        String name = String.valueOf(Path.of(input.name()).getFileName());
        int dot = name.indexOf('.', 1);
        return dot < 0 ? name : name.substring(0, dot);
    }

    Origin origin(long line) {
        return Origin.at(input.name(), line);
    }

    void add(String vehicle, Fix fix) {
        fixes++;
        handler.fix(vehicle, fix);
    }

    /** Waiting for satellites is part of every healthy log, so this is no bad row. */
    void skipNoFix(long line, String cause) {
        if (marked++ == 0) {
            firstMark = "in line " + line + ", " + cause;
        }
    }

    void skip(long line, String cause) {
        input.options().refuseIfStrict(input.name() + ", line " + line + ": " + cause);
        if (firstProblem == null) {
            firstProblem = "in line " + line + ", " + cause;
        }
        handler.badRow(origin(line), cause);
    }

    void skip(long line, IllegalArgumentException cause) {
        skip(line, String.valueOf(cause.getMessage()));
    }

    /** For a fault after which a parser cannot find its place again. Its own words may quote the file. */
    void skipRest(long line, String fault, String detail) {
        skip(line, fault + ", so the rest of the file is not read: " + Messages.excerpt(detail));
    }
}

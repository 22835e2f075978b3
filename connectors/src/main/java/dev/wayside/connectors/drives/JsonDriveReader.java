package dev.wayside.connectors.drives;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.wayside.connectors.files.CsvTable;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.LineReader;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.json.JsonErrors;
import dev.wayside.connectors.json.JsonFactories;
import dev.wayside.connectors.wire.Surroundings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Streams JSON, either as one document or line by line, where a damaged line costs only itself. */
final class JsonDriveReader {
    private static final Pattern JSON_START = Pattern.compile("\\[?\\{\\s*+\"[^\"]++\"\\s*+:");
    private static final Pattern JSON_MARK = Pattern.compile("[\"{}\\[\\],\\x1e]");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private JsonDriveReader() {}

    static void read(DriveFile file) throws IOException {
        read(file, false);
    }

    /** For a log that puts a time, a topic or the like before each message. */
    static void readPrefixed(DriveFile file) throws IOException {
        read(file, true);
    }

    private static void read(DriveFile file, boolean prefixed) throws IOException {
        file.explainNoFix("it holds no position with a time");
        try (Tracks tracks = new Tracks(file);
                JsonDriveValues values = new JsonDriveValues(file, tracks)) {
            if (prefixed || isLines(file.input().textHead())) {
                readLines(file, values, prefixed);
            } else {
                readDocument(file, values);
            }
        }
    }

    /** A table may have JSON in its last column too, but has a header above it. */
    static boolean isPrefixedLines(InputFile input) {
        Map<Boolean, List<String>> byJson = input.textHead()
                .lines()
                .map(String::strip)
                .collect(Collectors.partitioningBy(line -> (line.endsWith("}") || line.endsWith("}]"))
                        && !line.startsWith("#")
                        && JSON_START.matcher(line).find()));
        return !byJson.getOrDefault(true, List.of()).isEmpty()
                && !CsvTable.hasHeader(
                        String.join("\n", byJson.getOrDefault(false, List.of())),
                        input.options().fields());
    }

    /** The first line may be damaged, as in a log that was cut from a longer one. */
    static boolean isLines(String head) {
        List<String> lines = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(3)
                .toList();
        if (lines.size() < 2) {
            return false;
        }
        return isObject(lines.get(0)) || lines.stream().skip(1).allMatch(JsonDriveReader::isObject);
    }

    private static boolean isObject(String line) {
        return line.startsWith("{")
                && line.endsWith("}")
                && line.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() == 0;
    }

    private static void readLines(DriveFile file, JsonDriveValues values, boolean prefixed) throws IOException {
        LineReader lines = new LineReader(file.input().name(), file.input().text());
        for (String line = lines.next(); line != null; line = lines.next()) {
            Matcher found = JSON_START.matcher(line);
            int start = found.find() ? found.start() : 0;
            String prefix = line.substring(0, start).strip();
            // Among plain lines, text that has JSON's own marks is a part of the object, or what damage has left of it.
            if (!prefixed && JSON_MARK.matcher(prefix).find()) {
                start = 0;
            }
            Surroundings around = start == 0 || prefix.isEmpty()
                    ? Surroundings.NONE
                    : Surroundings.ofPrefix(List.of(BLANKS.split(prefix, -1)));
            try (JsonParser json = JsonFactories.DRIVE_FILES.createParser(line.substring(start))) {
                values.readAll(json, lines.line(), around);
            } catch (JsonProcessingException e) {
                file.skip(lines.line(), fault(file, e) + ": " + Messages.excerpt(JsonErrors.problem(e)));
            }
        }
    }

    private static String fault(DriveFile file, JsonProcessingException e) {
        return JsonErrors.kind(e) + file.input().encodingAdvice();
    }

    private static void readDocument(DriveFile file, JsonDriveValues values) throws IOException {
        try (JsonParser json =
                JsonFactories.DRIVE_FILES.createParser(file.input().text())) {
            try {
                values.readAll(json, 1, Surroundings.NONE);
            } catch (JsonProcessingException e) {
                values.readWhatIsWhole();
                file.skipRest(json.currentLocation().getLineNr(), fault(file, e), JsonErrors.problem(e));
            }
        }
    }
}

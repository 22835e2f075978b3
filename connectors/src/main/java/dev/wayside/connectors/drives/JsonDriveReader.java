package dev.wayside.connectors.drives;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.wayside.connectors.files.LineReader;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.json.JsonErrors;
import dev.wayside.connectors.json.JsonFactories;
import java.io.IOException;
import java.util.List;

/** Streams JSON, either as one document or line by line, where a damaged line costs only itself. */
final class JsonDriveReader {
    private JsonDriveReader() {}

    static void read(DriveFile file) throws IOException {
        file.explainNoFix("it holds no position with a time");
        try (Tracks tracks = new Tracks(file);
                JsonDriveValues values = new JsonDriveValues(file, tracks)) {
            if (isLines(file.input().textHead())) {
                readLines(file, values);
            } else {
                readDocument(file, values);
            }
        }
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

    private static void readLines(DriveFile file, JsonDriveValues values) throws IOException {
        LineReader lines = new LineReader(file.input().name(), file.input().text());
        for (String line = lines.next(); line != null; line = lines.next()) {
            try (JsonParser json = JsonFactories.DRIVE_FILES.createParser(line)) {
                values.readAll(json, lines.line());
            } catch (JsonProcessingException e) {
                file.skip(lines.line(), JsonErrors.kind(e) + ": " + Messages.excerpt(JsonErrors.problem(e)));
            }
        }
    }

    private static void readDocument(DriveFile file, JsonDriveValues values) throws IOException {
        try (JsonParser json =
                JsonFactories.DRIVE_FILES.createParser(file.input().text())) {
            try {
                values.readAll(json, 1);
            } catch (JsonProcessingException e) {
                file.skipRest(json.currentLocation().getLineNr(), JsonErrors.kind(e), JsonErrors.problem(e));
            }
        }
    }
}

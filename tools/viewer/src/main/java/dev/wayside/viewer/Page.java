package dev.wayside.viewer;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The viewer as one HTML file that needs nothing else. Its scripts stay the ES modules that they are in the source: an
 * import map holds each as a data URL, so there is no front-end build.
 */
final class Page {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final List<String> FOLDERS = List.of("/dev/wayside/viewer/", "/dev/wayside/connectors/js/");
    private static final Pattern IMPORT = Pattern.compile("(?m)^(import [^\"]*from )\"[./\\w]*/(\\w+\\.js)\"");
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Page() {}

    static byte[] live() {
        return withData("null");
    }

    static byte[] withData(String json) {
        Map<String, String> modules = new TreeMap<>();
        addModule("main.js", modules);
        Map<String, String> parts = Map.of(
                "style", source("style.css"),
                "modules", JSON.valueToTree(Map.of("imports", modules)).toString(),
                // In JSON a "<" can stand only in a string, where this escape keeps it from ending the script element.
                "data", json.replace("<", "\\u003c"));
        return SLOT.matcher(source("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** A data URL has no folder, so imports by path become imports by name. */
    private static void addModule(String name, Map<String, String> modules) {
        if (modules.containsKey("wayside/" + name)) {
            return;
        }
        String source = source(name);
        byte[] renamed = IMPORT.matcher(source).replaceAll("$1\"wayside/$2\"").getBytes(StandardCharsets.UTF_8);
        modules.put(
                "wayside/" + name,
                "data:text/javascript;charset=utf-8;base64,"
                        + Base64.getEncoder().encodeToString(renamed));
        IMPORT.matcher(source).results().forEach(found -> addModule(found.group(2), modules));
    }

    private static String source(String name) {
        for (String folder : FOLDERS) {
            try (InputStream in = Page.class.getResourceAsStream(folder + name)) {
                if (in != null) {
                    return new String(in.readAllBytes(), StandardCharsets.UTF_8);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        throw new IllegalStateException("this build has no " + name);
    }
}

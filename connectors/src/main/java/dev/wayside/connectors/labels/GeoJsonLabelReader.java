package dev.wayside.connectors.labels;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.geojson.GeoJsonWalker;
import dev.wayside.connectors.json.JsonErrors;
import dev.wayside.connectors.json.JsonFactories;
import java.io.IOException;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;

/** Makes a label of each point and polygon of a GeoJSON file. */
final class GeoJsonLabelReader {
    private static final Pattern START = Pattern.compile("[\\s\\x1e]*+(\\{|\\[\\s*+[{\\]])");

    private final InputFile file;
    private final LabelCollector labels;
    private long features;
    private long lines;
    private long unnamed;

    private GeoJsonLabelReader(InputFile file, LabelCollector labels) {
        this.file = file;
        this.labels = labels;
    }

    static boolean recognises(InputFile file) {
        return START.matcher(file.textHead()).lookingAt();
    }

    static void read(InputFile file, LabelCollector labels) throws IOException {
        GeoJsonLabelReader reader = new GeoJsonLabelReader(file, labels);
        try (JsonParser json = JsonFactories.LABEL_FILES.createParser(file.text())) {
            try {
                GeoJsonWalker.stream(json, new FeatureTrees(file, reader::add));
            } catch (JsonProcessingException e) {
                throw new InputException(
                        file.name() + ", line " + json.currentLocation().getLineNr() + ": unusable JSON"
                                + file.encodingAdvice() + ": " + Messages.printable(JsonErrors.problemInLabelFile(e)),
                        e);
            }
        }
        labels.leftOut(reader.lines, "line feature", "line features", "since only points and polygons get labels");
        labels.leftOut(reader.unnamed, "OSM feature", "OSM features", "without a name");
    }

    private void add(JsonNode feature, long line) {
        long ordinal = ++features;
        // A whole collection is often on one line.
        String unit = "line " + line + ", feature";
        Coordinate anchor;
        try {
            anchor = GeoJsonAnchor.of(feature.path("geometry"));
        } catch (IllegalArgumentException e) {
            labels.skip(unit, ordinal, String.valueOf(e.getMessage()));
            return;
        }
        if (anchor == null) {
            lines++;
            return;
        }
        LabelSettings settings = labels.settings();
        FeatureRow row = new FeatureRow(file, feature, settings.config());
        if (row.isUnnamedOsmElement(settings.languages())) {
            unnamed++;
        } else {
            labels.add(unit, ordinal, () -> row.toLabel(ordinal, anchor.x, anchor.y, settings.languages()));
        }
    }
}

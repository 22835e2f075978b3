package dev.wayside.connectors.labels;

import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.model.geometry.LabelIndex;
import java.io.Serializable;
import java.util.function.Consumer;

/** Where the labels are. A job ships this, and not the labels, to the machines that need them. */
public record LabelSource(String location, StreamOpener opener, LabelSettings settings) implements Serializable {
    public LabelSource(String location, StreamOpener opener) {
        this(location, opener, LabelSettings.DEFAULT);
    }

    public static LabelSource local(String location) {
        return new LabelSource(location, StreamOpener.LOCAL);
    }

    /**
     * Reads the file, whose format is told from its content. A bad label is skipped with a warning.
     *
     * @throws InputException if the file cannot be read, or has labels of which none is usable
     */
    public LabelIndex load(Consumer<String> warnings) {
        return load(warnings, WayBatch.DEFAULT_NODES);
    }

    LabelIndex load(Consumer<String> warnings, int batchNodes) {
        String name = InputFile.nameOf(location);
        LabelCollector labels = new LabelCollector(name, settings, warnings);
        InputFile.read(location, opener, settings.reading(), warnings, file -> {
            if (OsmFile.recognises(file)) {
                OsmFile.read(file, opener, map -> OsmLabels.read(map, labels, batchNodes));
            } else if (file.looksBinary() || file.looksLikeXml()) {
                throw file.unusable("not a label file: expected CSV, GeoJSON, OSM PBF or OSM XML");
            } else if (GeoJsonLabelReader.recognises(file)) {
                GeoJsonLabelReader.read(file, labels);
            } else {
                CsvLabelReader.read(file, labels);
            }
        });
        return labels.finish();
    }
}

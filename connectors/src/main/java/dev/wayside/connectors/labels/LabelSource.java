package dev.wayside.connectors.labels;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Pins;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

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
        LabelIndex.Builder index = settings.markers() ? LabelIndex.builderWithMarkers() : LabelIndex.builder();
        AtomicBoolean warned = new AtomicBoolean();
        read(
                label -> {
                    if (label.id().startsWith(Pins.ID_PREFIX) && !warned.getAndSet(true)) {
                        warnings.accept(InputFile.nameOf(location) + ": clients and verify take an id such as "
                                + Messages.quote(label.id()) + " for a vehicle's pin; rename these labels");
                    }
                    return index.add(label);
                },
                warnings,
                batchNodes);
        return index.build();
    }

    /** Reads the file as a vehicle's pins, in its order. Throws an {@link InputException} if it has too many. */
    public List<Label> loadPins(Consumer<String> warnings) {
        Map<String, Label> pins = new LinkedHashMap<>();
        read(
                label -> {
                    if (pins.size() == Pins.MAX_COUNT) {
                        throw new InputException(InputFile.nameOf(location) + ": it has more than " + Pins.MAX_COUNT
                                + " labels, which is the limit for pins");
                    }
                    Label pin = Pins.withPrefix(label);
                    return pins.putIfAbsent(pin.id(), pin) == null;
                },
                warnings,
                WayBatch.DEFAULT_NODES);
        return List.copyOf(pins.values());
    }

    private void read(Predicate<Label> sink, Consumer<String> warnings, int batchNodes) {
        LabelCollector labels = new LabelCollector(InputFile.nameOf(location), settings, sink, warnings);
        InputFile.read(location, opener, settings.reading(), warnings, file -> {
            if (OsmFile.recognises(file)) {
                OsmFile.read(file, opener, map -> {
                    OsmLabels.read(map, labels, batchNodes);
                    if (settings.streetNames() != LabelSettings.StreetNames.OFF) {
                        StreetLabels.read(map, labels, batchNodes);
                    }
                });
            } else if (file.looksBinary() || file.looksLikeXml()) {
                throw file.unusable("not a label file: expected CSV, GeoJSON, OSM PBF or OSM XML");
            } else if (settings.streetNames() == LabelSettings.StreetNames.ON) {
                throw file.unusable(
                        "it has no roads for --street-names, which needs an OpenStreetMap file as --labels");
            } else if (GeoJsonLabelReader.recognises(file)) {
                GeoJsonLabelReader.read(file, labels);
            } else {
                CsvLabelReader.read(file, labels);
            }
        });
        labels.finish();
    }
}

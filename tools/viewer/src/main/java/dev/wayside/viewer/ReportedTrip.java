package dev.wayside.viewer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.wayside.connectors.json.RecordJsonWriter;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.Presences;
import dev.wayside.viewer.compare.FramePlacement;
import dev.wayside.viewer.compare.Shows;
import dev.wayside.viewer.compare.Span;
import dev.wayside.viewer.compare.TripScreens;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/** One trip as recording.js reads it: its records, its intervals, and frame-by-frame placement on the same camera. */
final class ReportedTrip {

    private final TripLabels labels;
    private final List<TripRecord> records;
    private final View view;
    private final List<Arc> camera = new ArrayList<>();
    private final Intervals intervals;
    private final Presences present;
    /** The report's list of labels, and the position of each id in it. */
    private final List<Label> listed = new ArrayList<>();

    private final Map<String, Integer> positions = new HashMap<>();

    ReportedTrip(TripLabels labels, List<TripRecord> records) {
        this.labels = labels;
        this.records = records;
        view = ((TripRecord.TripStart) records.get(0)).view();
        for (TripRecord record : records) {
            if (record instanceof TripRecord.Camera arc) {
                camera.add(arc.arc());
            }
        }
        intervals = Intervals.along(camera, labels, view.viewport());
        present = intervals.presences();
    }

    /** The part of the map that the trip and its overview can show. */
    Envelope extent() {
        Envelope extent = new Envelope();
        camera.forEach(arc -> extent.expandToInclude(arc.to().x(), arc.to().y()));
        extent.expandBy(3 * view.viewport().sight(0));
        return extent;
    }

    ObjectNode toJson() {
        ObjectNode json = Page.JSON.createObjectNode();
        ArrayNode written = json.putArray("records");
        records.forEach(record -> written.addRawValue(
                new RawValue(new String(RecordJsonWriter.toBytes(record), StandardCharsets.UTF_8))));
        ArrayNode presences = json.putArray("presences");
        for (int p = 0; p < present.size(); p++) {
            addRow(presences, present.start(p), present.end(p), labelOf(p));
        }
        ArrayNode conflicts = json.putArray("conflicts");
        intervals
                .conflicts()
                .forEach(conflict -> addRow(
                        conflicts,
                        conflict.start(),
                        conflict.end(),
                        labelOf(conflict.one()),
                        labelOf(conflict.other())));
        TripScreens screens = new TripScreens(records, labels, view.viewport());
        List<Span> plain = screens.frameByFrame(new FramePlacement(labels, view)::place);
        ArrayNode plainRows = json.putArray("plain");
        plain.forEach(show -> addRow(plainRows, show.start(), show.end(), show.label()));
        ArrayNode list = json.putArray("labels");
        listed.forEach(label -> list.addObject()
                .put("label", label.id())
                .put("text", label.text())
                .put("lon", label.lon())
                .put("lat", label.lat())
                .put("width", label.width())
                .put("height", label.height())
                .put("dx", label.dx())
                .put("dy", label.dy())
                .put("weight", label.weight())
                .put("category", label.category())
                .put("marker_size", label.markerSize())
                .put("text_dx", label.textDx()));
        addFigures(json.putObject("figures"), screens.count(Span.allIn(records)));
        addFigures(json.putObject("plainFigures"), screens.count(plain));
        return json;
    }

    private Label labelOf(int presence) {
        return labels.label(present.label(presence));
    }

    private void addRow(ArrayNode rows, long start, long end, Label... about) {
        for (Label label : about) {
            rows.add(positions.computeIfAbsent(label.id(), id -> {
                listed.add(label);
                return listed.size() - 1;
            }));
        }
        rows.add(start - present.start()).add(end - present.start());
    }

    private static void addFigures(ObjectNode figures, Shows shows) {
        figures.put("score", shows.score()).put("flickers", shows.returns());
    }
}

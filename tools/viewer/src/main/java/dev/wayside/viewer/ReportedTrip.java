package dev.wayside.viewer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.wayside.connectors.json.RecordJsonWriter;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.Presences;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** One trip as recording.js reads it: its records, its intervals, and frame-by-frame placement on the same camera. */
final class ReportedTrip {
    private static final long FRAME = Micros.SECOND / 10;

    private record Show(int label, long start, long end) {}

    private final LabelIndex labels;
    private final List<TripRecord> records;
    private final View view;
    private final List<Arc> camera = new ArrayList<>();
    private final Intervals intervals;
    private final Presences present;
    /** Each present label's position in the report's list. */
    private final Map<Integer, Integer> positions = new LinkedHashMap<>();

    ReportedTrip(LabelIndex labels, List<TripRecord> records) {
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
            addRow(presences, present.start(p), present.end(p), present.label(p));
        }
        ArrayNode conflicts = json.putArray("conflicts");
        intervals
                .conflicts()
                .forEach(conflict -> addRow(
                        conflicts,
                        conflict.start(),
                        conflict.end(),
                        present.label(conflict.one()),
                        present.label(conflict.other())));
        List<Show> plain = placeFrameByFrame();
        ArrayNode plainRows = json.putArray("plain");
        plain.forEach(show -> addRow(plainRows, show.start, show.end, show.label));
        ArrayNode list = json.putArray("labels");
        positions.keySet().stream()
                .map(labels::label)
                .forEach(label -> list.addObject()
                        .put("label", label.id())
                        .put("text", label.text())
                        .put("lon", label.lon())
                        .put("lat", label.lat())
                        .put("width", label.width())
                        .put("height", label.height())
                        .put("dx", label.dx())
                        .put("dy", label.dy())
                        .put("weight", label.weight())
                        .put("category", label.category()));
        addFigures(json.putObject("figures"), publishedShows());
        addFigures(json.putObject("plainFigures"), plain);
        return json;
    }

    private void addRow(ArrayNode rows, long start, long end, int... about) {
        for (int label : about) {
            positions.putIfAbsent(label, positions.size());
            rows.add(positions.get(label));
        }
        rows.add(start - present.start()).add(end - present.start());
    }

    private List<Show> publishedShows() {
        Map<String, Integer> numbers =
                positions.keySet().stream().collect(Collectors.toMap(labels::id, label -> label));
        Map<String, Long> since = new HashMap<>();
        List<Show> shows = new ArrayList<>();
        for (TripRecord record : records) {
            if (record instanceof TripRecord.Show show) {
                since.put(show.label().id(), show.time());
            } else if (record instanceof TripRecord.Hide hide && numbers.containsKey(hide.label())) {
                shows.add(new Show(
                        numbers.get(hide.label()), Objects.requireNonNull(since.remove(hide.label())), hide.time()));
            }
        }
        return shows;
    }

    private List<Show> placeFrameByFrame() {
        FramePlacement placement = new FramePlacement(labels, view);
        List<Show> shows = new ArrayList<>();
        Map<Integer, Long> since = new TreeMap<>();
        int arc = 0;
        for (long frame = present.start(); frame < present.end() + FRAME; frame += FRAME) {
            long time = Math.min(frame, present.end());
            while (camera.get(arc).end() < time) {
                arc++;
            }
            Set<Integer> placed =
                    new HashSet<>(time < present.end() ? placement.place(camera.get(arc), time) : List.of());
            since.forEach((label, start) -> {
                if (!placed.contains(label)) {
                    shows.add(new Show(label, start, time));
                }
            });
            since.keySet().retainAll(placed);
            placed.forEach(label -> since.putIfAbsent(label, time));
        }
        return shows;
    }

    /**
     * A flicker is a label that comes back without having left the screen. Each label's shows must be in time order.
     */
    private void addFigures(ObjectNode figures, List<Show> shows) {
        Map<Integer, List<Integer>> presences =
                IntStream.range(0, present.size()).boxed().collect(Collectors.groupingBy(present::label));
        Map<Integer, Show> previous = new HashMap<>();
        double score = 0;
        int flickers = 0;
        for (Show show : shows) {
            score += labels.style(show.label).weight() * Micros.toSeconds(show.end - show.start);
            Show last = previous.put(show.label, show);
            if (last != null
                    && presences.getOrDefault(show.label, List.of()).stream()
                            .anyMatch(p -> present.start(p) < last.end && show.start < present.end(p))) {
                flickers++;
            }
        }
        figures.put("score", score).put("flickers", flickers);
    }
}

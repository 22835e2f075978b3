package dev.wayside.viewer.compare;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.intervals.Facts;
import dev.wayside.model.intervals.Presences;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The cameras of a drive's trips, and when each label is on their screen. */
public final class TripScreens {
    private static final long FRAME = Micros.SECOND / 10;

    private record Presence(long start, long end) {}

    private final TripLabels labels;
    private final List<List<Arc>> trips = new ArrayList<>();
    private final Map<String, List<Presence>> presences = new HashMap<>();

    public TripScreens(List<TripRecord> records, TripLabels labels, Viewport viewport) {
        this.labels = labels;
        for (TripRecord record : records) {
            if (record instanceof TripRecord.TripStart) {
                trips.add(new ArrayList<>());
            } else if (record instanceof TripRecord.Camera camera) {
                trips.get(trips.size() - 1).add(camera.arc());
            }
        }
        trips.removeIf(List::isEmpty);
        for (List<Arc> camera : trips) {
            Presences present = Facts.along(camera, labels, viewport).presences();
            for (int p = 0; p < present.size(); p++) {
                presences
                        .computeIfAbsent(labels.id(present.label(p)), unused -> new ArrayList<>())
                        .add(new Presence(present.start(p), present.end(p)));
            }
        }
    }

    /** What a placement shows at ten frames a second, in the order of the ends. */
    public List<Span> frameByFrame(BiFunction<Arc, Long, List<Integer>> placement) {
        List<Span> spans = new ArrayList<>();
        for (List<Arc> camera : trips) {
            Map<Integer, Long> since = new TreeMap<>();
            long frame = camera.get(0).start();
            for (Arc arc : camera) {
                for (; frame < arc.end(); frame += FRAME) {
                    showOnly(new HashSet<>(placement.apply(arc, frame)), frame, since, spans);
                }
            }
            showOnly(Set.of(), camera.get(camera.size() - 1).end(), since, spans);
        }
        return spans;
    }

    private void showOnly(Set<Integer> placed, long time, Map<Integer, Long> since, List<Span> ended) {
        since.forEach((label, start) -> {
            if (!placed.contains(label)) {
                ended.add(new Span(labels.label(label), start, time));
            }
        });
        since.keySet().retainAll(placed);
        placed.forEach(label -> since.putIfAbsent(label, time));
    }

    /** Each label's spans must be in time order. */
    public Shows count(List<Span> spans) {
        Map<String, Span> previous = new HashMap<>();
        int returns = 0;
        for (Span span : spans) {
            Span last = previous.put(span.label().id(), span);
            if (last != null
                    && presences.getOrDefault(span.label().id(), List.of()).stream()
                            .anyMatch(present -> present.start < last.end() && span.start() < present.end)) {
                returns++;
            }
        }
        return Shows.of(spans, returns);
    }
}

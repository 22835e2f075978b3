package dev.wayside.connectors.labels;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.connectors.osm.OsmHandler;
import dev.wayside.connectors.osm.OsmKind;
import dev.wayside.connectors.osm.Places;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Mercator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Labels the named roads of an OpenStreetMap file: first beside each junction, where a driver needs the name, and then
 * wherever a road has gone a long way without one.
 *
 * <p>Mappers cut a street into ways at will, and draw two carriageways as two. So each way only offers spots, and a
 * spot is taken if no label of the same text is near.
 */
final class StreetLabels {
    /** Metres from a junction into the road. On the crossing itself, a name could be that of either road. */
    private static final double FROM_JUNCTION = 20;

    /** Metres between two labels of one street: the least, and what makes a stretch long enough for another. */
    private static final double LEAST_SPACING = 70;

    private static final double LONG_STRETCH = 160;
    private static final double BETWEEN_OFFERS = 40;

    /** Keeps a damaged way from offering millions. */
    private static final int MOST_OFFERS = 2000;

    private static final class Street {
        final long way;
        final String text;
        final StreetClass kind;
        int labelled;

        Street(long way, String text, StreetClass kind) {
            this.way = way;
            this.text = text;
            this.kind = kind;
        }
    }

    private record Offer(Street street, Coordinate spot) {}

    private final LabelCollector labels;
    private final LongHashSet junctions = new LongHashSet();
    private final StreetSpots spots = new StreetSpots(2 * LONG_STRETCH);
    private final List<Offer> alongStretches = new ArrayList<>();

    private StreetLabels(LabelCollector labels) {
        this.labels = labels;
    }

    static void read(OsmFile file, LabelCollector labels, int batchNodes) {
        StreetLabels reader = new StreetLabels(labels);
        if (!labels.admits(Label.STREET)) {
            return;
        }
        reader.findJunctions(file);
        WayBatch batch = new WayBatch(file, batchNodes);
        reader.forEachRoad(file, (street, nodes) -> {
            if (!street.text.isEmpty()) {
                batch.add(nodes, places -> reader.takeWay(street, nodes, places));
            }
        });
        batch.flush();
        reader.alongStretches.forEach(offer -> reader.add(offer, LONG_STRETCH));
    }

    /** A junction is where roads of different names meet. A driveway makes none. */
    private void findJunctions(OsmFile file) {
        LongIntHashMap firstNames = new LongIntHashMap();
        forEachRoad(file, (street, nodes) -> {
            if (!street.text.isEmpty() || !street.kind.equals(StreetClass.SERVICE)) {
                for (long node : nodes) {
                    if (!firstNames.putIfAbsent(node, street.text.hashCode())
                            && firstNames.get(node) != street.text.hashCode()) {
                        junctions.add(node);
                    }
                }
            }
        });
    }

    private void forEachRoad(OsmFile file, BiConsumer<Street, long[]> action) {
        file.pass(Set.of(OsmKind.WAY), new OsmHandler() {
            @Override
            public void way(long id, long[] nodes, Map<String, String> tags) {
                StreetClass kind = StreetClass.of(tags);
                if (kind != null) {
                    action.accept(new Street(id, textOf(tags), kind), nodes);
                }
            }

            @Override
            public void badElement(String name, long line, String cause) {
                // Reading the places reported it.
            }
        });
    }

    private String textOf(Map<String, String> tags) {
        String name = labels.settings()
                .languages()
                .choose(
                        key -> tags.getOrDefault(key, ""),
                        tags.getOrDefault("name", "").strip());
        return name.isEmpty() ? tags.getOrDefault("ref", "").strip().replaceAll("\\s*;\\s*", " / ") : name;
    }

    /** An extract lacks the nodes beyond its border, so each piece between missing ones is a line of its own. */
    private void takeWay(Street street, long[] nodes, long[] places) {
        for (int first = 0, next; first < nodes.length; first = next + 1) {
            next = first;
            while (next < nodes.length && places[next] != Places.MISSING) {
                next++;
            }
            if (next - first > 1) {
                takeLine(street, Arrays.copyOfRange(nodes, first, next), Arrays.copyOfRange(places, first, next));
            }
        }
    }

    private void takeLine(Street street, long[] nodes, long[] places) {
        Coordinate[] points = Places.unpack(places);
        double[] along = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            double before = i == 0 ? 0 : points[i - 1].x;
            points[i] =
                    new Coordinate(before + Mercator.wrap(Mercator.x(points[i].x) - before), Mercator.y(points[i].y));
            along[i] = i == 0 ? 0 : along[i - 1] + points[i].distance(points[i - 1]);
        }
        LengthIndexedLine line = new LengthIndexedLine(Shapes.FACTORY.createLineString(points));
        double length = along[along.length - 1];
        double scale = Mercator.scale(points[0].y);
        for (int i = 0; i < nodes.length; i++) {
            if (junctions.contains(nodes[i])) {
                double step = Math.min(FROM_JUNCTION * scale, length / 2);
                double spot = along[i] + step <= length ? along[i] + step : along[i] - step;
                add(new Offer(street, line.extractPoint(spot)), LEAST_SPACING);
            }
        }
        int offers = (int) Math.min(MOST_OFFERS, 1 + length / (BETWEEN_OFFERS * scale));
        for (int i = 0; i < offers; i++) {
            alongStretches.add(new Offer(street, line.extractPoint(length * (i + 0.5) / offers)));
        }
    }

    private void add(Offer offer, double spacing) {
        Street street = offer.street;
        if (spots.take(street.text, offer.spot, spacing)) {
            TextSize size = TextSize.of(street.text);
            labels.add(
                    "way",
                    street.way,
                    () -> new Label(
                            "w" + street.way + "-" + ++street.labelled,
                            street.text,
                            Mercator.lon(offer.spot.x),
                            Mercator.lat(offer.spot.y),
                            size.width(),
                            size.height(),
                            -size.width() / 2,
                            -size.height() / 2,
                            street.kind.weight(),
                            Label.STREET,
                            street.kind.minZoom()));
        }
    }
}

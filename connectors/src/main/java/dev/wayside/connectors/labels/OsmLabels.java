package dev.wayside.connectors.labels;

import com.carrotsearch.hppc.LongObjectHashMap;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.connectors.osm.OsmHandler;
import dev.wayside.connectors.osm.OsmKind;
import dev.wayside.connectors.osm.Places;
import dev.wayside.model.geometry.Fingerprint;
import dev.wayside.model.geometry.Label;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Makes labels of the named nodes and areas of an OpenStreetMap file. The first pass takes nodes and relations, the
 * second the ways that are areas or outline one, and {@link WayBatch} then finds only those ways' nodes.
 */
final class OsmLabels {
    /** A closed way with one of these keys is a loop, such as a roundabout, unless it says otherwise. */
    private static final List<String> LINE_KEYS =
            List.of("highway", "railway", "waterway", "barrier", "aerialway", "boundary", "route");

    private static final List<String> AREA_KEYS =
            List.of("building", "amenity", "leisure", "landuse", "tourism", "shop", "place", "historic");
    private static final Set<String> AREA_VALUES = Set.of(
            "services",
            "rest_area",
            "platform",
            "station",
            "dock",
            "boatyard",
            "riverbank",
            "national_park",
            "protected_area");

    /** @param identity equal for elements that would be the same place if they lay together */
    private record Named(OsmKind kind, long id, String text, Category category, long identity) {}

    private record Multipolygon(Named named, List<OsmHandler.Member> ways) {}

    /** A way of some multipolygons. It has no places until it is found. */
    private static final class Outline {
        final List<Named> owners = new ArrayList<>(1);
        long[] places = {};
    }

    private final LabelCollector labels;
    private final LabelSettings settings;
    private final NamedNodes nodes = new NamedNodes();
    private final List<Multipolygon> multipolygons = new ArrayList<>();
    private final LongObjectHashMap<Outline> outlines = new LongObjectHashMap<>();
    private long outside;

    private OsmLabels(LabelCollector labels) {
        this.labels = labels;
        settings = labels.settings();
    }

    static void read(OsmFile file, LabelCollector labels, int batchNodes) {
        OsmLabels reader = new OsmLabels(labels);
        file.pass(EnumSet.allOf(OsmKind.class), reader.new FirstPass());
        WayBatch batch = new WayBatch(file, batchNodes);
        file.pass(Set.of(OsmKind.WAY), new OsmHandler() {
            @Override
            public void way(long id, long[] nodes, Map<String, String> tags) {
                reader.takeWay(id, nodes, tags, batch);
            }

            @Override
            public void badElement(String name, long line, String cause) {
                // The first pass reported it.
            }
        });
        batch.flush();
        reader.multipolygons.forEach(reader::addMultipolygon);
        labels.leftOut(reader.outside, "named area", "named areas", "with too little of the outline in the file");
    }

    private final class FirstPass implements OsmHandler {
        @Override
        public void node(long id, double lon, double lat, Map<String, String> tags) {
            centre(OsmKind.NODE, id, lon, lat, tags);
        }

        @Override
        public void centre(OsmKind kind, long id, double lon, double lat, Map<String, String> tags) {
            Named named = named(kind, id, tags);
            if (named != null && add(named, lon, lat)) {
                nodes.add(named.identity, lon, lat);
            }
        }

        @Override
        public void relation(long id, List<Member> ways, Map<String, String> tags) {
            String type = tags.getOrDefault("type", "");
            boolean area = (type.equals("multipolygon") || type.equals("boundary"))
                    && enclosesPlace(tags, List.of("boundary"));
            Named named = area ? named(OsmKind.RELATION, id, tags) : null;
            if (named == null) {
                return;
            }
            multipolygons.add(new Multipolygon(named, ways));
            for (Member member : ways) {
                if (!outlines.containsKey(member.way())) {
                    outlines.put(member.way(), new Outline());
                }
                outlines.get(member.way()).owners.add(named);
            }
        }

        @Override
        public void badElement(String file, long line, String cause) {
            labels.skip("line", line, cause);
        }
    }

    private void takeWay(long id, long[] nodeIds, Map<String, String> tags, WayBatch batch) {
        Outline outline = outlines.get(id);
        if (outline != null) {
            batch.add(nodeIds, places -> outline.places = places);
        }
        if (nodeIds.length == 0 && enclosesPlace(tags, LINE_KEYS) && named(OsmKind.WAY, id, tags) != null) {
            outside++;
        }
        boolean closed = nodeIds.length > 3 && nodeIds[0] == nodeIds[nodeIds.length - 1];
        Named named = closed && enclosesPlace(tags, LINE_KEYS) ? named(OsmKind.WAY, id, tags) : null;
        if (named != null
                && (outline == null || outline.owners.stream().noneMatch(owner -> owner.identity == named.identity))) {
            batch.add(
                    nodeIds,
                    places -> addArea(named, Shapes.FACTORY.createPolygon(Shapes.ring(Places.unpack(places)))));
        }
    }

    private static boolean enclosesPlace(Map<String, String> tags, List<String> lineKeys) {
        if (tags.containsKey("area")) {
            return !"no".equals(tags.get("area"));
        }
        return lineKeys.stream().allMatch(key -> !tags.containsKey(key) || AREA_VALUES.contains(tags.get(key)))
                || AREA_KEYS.stream().anyMatch(tags::containsKey);
    }

    private void addMultipolygon(Multipolygon relation) {
        List<Coordinate[]> outer = new ArrayList<>();
        List<Coordinate[]> inner = new ArrayList<>();
        for (OsmHandler.Member member : relation.ways) {
            (member.role().equals("inner") ? inner : outer).add(Places.unpack(outlines.get(member.way()).places));
        }
        addArea(relation.named, Shapes.multipolygon(outer, inner));
    }

    private void addArea(Named named, Geometry area) {
        if (area.isEmpty()) {
            outside++;
        } else if (!nodes.anyAt(named.identity, area)) {
            Coordinate anchor = area.getInteriorPoint().getCoordinate();
            add(named, anchor.x, anchor.y);
        }
    }

    /** Null for an element that has no name, or whose category is not shown. */
    private @Nullable Named named(OsmKind kind, long id, Map<String, String> tags) {
        if (tags.isEmpty()) {
            return null;
        }
        String local = tags.getOrDefault("name", "").strip();
        String text = settings.languages().choose(key -> tags.getOrDefault(key, ""), local);
        if (text.isEmpty()) {
            return null;
        }
        Category standard = Category.of(tags);
        Category category = new Category(settings.config().categoryOf(tags).orElse(standard.name()), standard.weight());
        // A stop is named after a place nearby without being that place.
        long identity = new Fingerprint()
                .add((local.isEmpty() ? text : local).toLowerCase(Locale.ROOT))
                .add(standard.name().equals("stop") ? "stop" : "")
                .value();
        return labels.admits(category.name()) ? new Named(kind, id, text, category, identity) : null;
    }

    private boolean add(Named named, double lon, double lat) {
        String kind = named.kind.word();
        return labels.add(kind, named.id, () -> {
            TextSize size = TextSize.of(named.text);
            return new Label(
                    kind.substring(0, 1) + named.id,
                    named.text,
                    lon,
                    lat,
                    size.width(),
                    size.height(),
                    0,
                    0,
                    named.category.weight(),
                    named.category.name(),
                    0);
        });
    }
}

package dev.wayside.connectors.labels;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.wayside.connectors.osm.Places;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Where the nodes of each name are, in 20 bytes a node. All are added before the first question. */
final class NamedNodes {
    /** About 30 m of latitude: an entrance or a shop's node often lies just outside the building. */
    private static final double NEAR_DEGREES = 0.0003;

    private final LongArrayList names = new LongArrayList();
    private final LongArrayList places = new LongArrayList();
    private int[] byNameAndLongitude = {};

    /** @param name a hash of the name */
    void add(long name, double lon, double lat) {
        names.add(name);
        places.add(Places.pack(lon, lat));
    }

    boolean anyAt(long name, Geometry area) {
        if (byNameAndLongitude.length != names.size()) {
            byNameAndLongitude =
                    IndirectSort.mergesort(0, names.size(), (a, b) -> compare(a, names.get(b), places.get(b)));
        }
        Envelope box = new Envelope(area.getEnvelopeInternal());
        box.expandBy(NEAR_DEGREES);
        for (int i = firstFrom(name, (long) Places.steps(box.getMinX()) << 32); i < names.size(); i++) {
            int node = byNameAndLongitude[i];
            Coordinate place = Places.unpack(places.get(node));
            if (names.get(node) != name || place.x > box.getMaxX()) {
                break;
            }
            if (box.contains(place) && area.isWithinDistance(Shapes.FACTORY.createPoint(place), NEAR_DEGREES)) {
                return true;
            }
        }
        return false;
    }

    private int firstFrom(long name, long place) {
        int low = 0;
        int high = names.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (compare(byNameAndLongitude[middle], name, place) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int compare(int node, long name, long place) {
        return names.get(node) != name ? Long.compare(names.get(node), name) : Long.compare(places.get(node), place);
    }
}

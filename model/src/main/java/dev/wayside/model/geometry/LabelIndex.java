package dev.wayside.model.geometry;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * A map's labels, numbered from 0 and found by place. Immutable, and shared by all vehicles and threads.
 *
 * <p>Labels are stored in columns along a Hilbert curve. The JTS tree holds runs of neighbours, not single labels, so
 * that millions of labels cost little more than their text.
 */
public final class LabelIndex {
    private static final int RUN = 16;

    private final LabelColumns columns;
    private final double[] x;
    private final double[] y;
    private final long[] textHashes;
    private final boolean markers;
    private final double maxWeight;
    private final HPRtree runs = new HPRtree();
    private final double maxReach;
    private final long fingerprint;

    private LabelIndex(LabelColumns unordered, boolean markers) {
        this.markers = markers;
        columns = unordered.alongHilbertCurve();
        x = new double[columns.size()];
        y = new double[columns.size()];
        textHashes = new long[columns.size()];
        double reach = 0;
        double weight = 0;
        for (int first = 0; first < x.length; first += RUN) {
            Envelope bounds = new Envelope();
            for (int i = first; i < Math.min(first + RUN, x.length); i++) {
                x[i] = Mercator.x(columns.lon(i));
                y[i] = Mercator.y(columns.lat(i));
                bounds.expandToInclude(x[i], y[i]);
                textHashes[i] = LabelBox.hashOf(columns.text(i));
                reach = Math.max(reach, box(i).reach());
                weight = Math.max(weight, columns.style(i).weight());
            }
            runs.insert(bounds, first);
        }
        runs.build();
        maxReach = reach;
        maxWeight = weight;
        fingerprint = columns.fingerprint();
    }

    public static Builder builder() {
        return new Builder(false);
    }

    /** Gives each place a marker on its anchor, with its text beside it. Pins on this map get one too. */
    public static Builder builderWithMarkers() {
        return new Builder(true);
    }

    /** Throws an {@link IllegalArgumentException} if two labels have one id. */
    public static LabelIndex of(Iterable<Label> labels) {
        Builder builder = builder();
        for (Label label : labels) {
            if (!builder.add(label)) {
                throw new IllegalArgumentException("two labels have the id " + label.id());
            }
        }
        return builder.build();
    }

    public int size() {
        return x.length;
    }

    public Label label(int number) {
        return columns.label(number);
    }

    public String id(int number) {
        return columns.id(number);
    }

    public double x(int number) {
        return x[number];
    }

    public double y(int number) {
        return y[number];
    }

    public LabelStyle style(int number) {
        return columns.style(number);
    }

    public LabelBox box(int number) {
        return LabelBox.of(x[number], y[number], columns.style(number), textHashes[number]);
    }

    public boolean hasMarkers() {
        return markers;
    }

    double maxWeight() {
        return maxWeight;
    }

    /** The farthest that any label extends from its anchor, in pixels. */
    public double maxReach() {
        return maxReach;
    }

    /** Equal for indexes that give the same labels the same numbers. */
    public long fingerprint() {
        return fingerprint;
    }

    /** The labels whose anchors lie within {@code radius} map metres of a point, in ascending order. */
    public int[] near(double centreX, double centreY, double radius) {
        int[] firsts = WrappedQuery.itemsIn(
                runs, new Envelope(centreX - radius, centreX + radius, centreY - radius, centreY + radius));
        IntList found = new IntList(firsts.length * RUN);
        for (int first : firsts) {
            for (int i = first; i < Math.min(first + RUN, x.length); i++) {
                double east = Mercator.wrap(x[i] - centreX);
                double north = y[i] - centreY;
                found.addIf(east * east + north * north <= radius * radius, i);
            }
        }
        return found.toArray();
    }

    /** Adds the labels whose anchors lie in the trapezoid, in ascending order. */
    public void addInside(Trapezoid trapezoid, IntList found) {
        for (int first : WrappedQuery.itemsIn(runs, trapezoid.bounds())) {
            for (int i = first; i < Math.min(first + RUN, x.length); i++) {
                if (trapezoid.contains(x[i], y[i])) {
                    found.add(i);
                }
            }
        }
    }

    /** Collects labels one by one, without keeping the objects. It serves one index. */
    public static final class Builder {
        private final LabelColumns columns = new LabelColumns();
        /** An open-addressed set of label numbers plus one, keyed by id: a set of strings would outweigh the index. */
        private int[] slots = new int[64];

        private final IntList idHashes = new IntList();

        private final boolean markers;

        private Builder(boolean markers) {
            this.markers = markers;
        }

        /** Returns false, and adds nothing, if the id is taken. */
        public boolean add(Label label) {
            int hash = label.id().hashCode() * 0x9E3779B9;
            int slot = home(hash);
            for (; slots[slot] != 0; slot = (slot + 1) % slots.length) {
                int other = slots[slot] - 1;
                if (idHashes.get(other) == hash && columns.id(other).equals(label.id())) {
                    return false;
                }
            }
            columns.add(markers ? label.withMarker() : label);
            idHashes.add(hash);
            slots[slot] = columns.size();
            if (columns.size() > slots.length / 2) {
                grow();
            }
            return true;
        }

        public LabelIndex build() {
            return new LabelIndex(columns, markers);
        }

        private int home(int hash) {
            return (int) ((Integer.toUnsignedLong(hash) * slots.length) >>> 32);
        }

        private void grow() {
            slots = new int[2 * slots.length];
            for (int number = 0; number < idHashes.size(); number++) {
                int slot = home(idHashes.get(number));
                while (slots[slot] != 0) {
                    slot = (slot + 1) % slots.length;
                }
                slots[slot] = number + 1;
            }
        }
    }
}

package dev.wayside.model.geometry;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Labels as primitive columns, with their ids and texts packed into pages of UTF-8. */
final class LabelColumns {
    private static final int PAGE_BYTES = 1 << 16;

    private final List<ByteBuffer> pages;
    private final Map<LabelStyle, LabelStyle> knownStyles = new HashMap<>();
    private double[] lon;
    private double[] lat;
    private LabelStyle[] styles;
    /** Where in the pages each label's id stands, followed by its text. Each has a two-byte length. */
    private long[] names;

    private int size;

    LabelColumns() {
        this(new ArrayList<>(), 16);
    }

    private LabelColumns(List<ByteBuffer> pages, int capacity) {
        this.pages = pages;
        lon = new double[capacity];
        lat = new double[capacity];
        styles = new LabelStyle[capacity];
        names = new long[capacity];
    }

    void add(Label label) {
        byte[] id = label.id().getBytes(StandardCharsets.UTF_8);
        byte[] text = label.text().getBytes(StandardCharsets.UTF_8);
        if (pages.isEmpty() || pages.get(pages.size() - 1).remaining() < id.length + text.length + 2 * Short.BYTES) {
            pages.add(ByteBuffer.allocate(PAGE_BYTES));
        }
        ByteBuffer page = pages.get(pages.size() - 1);
        long name = (long) (pages.size() - 1) * PAGE_BYTES + page.position();
        page.putShort((short) id.length).put(id).putShort((short) text.length).put(text);
        add(label.lon(), label.lat(), knownStyles.computeIfAbsent(LabelStyle.of(label), style -> style), name);
    }

    private void add(double labelLon, double labelLat, LabelStyle style, long name) {
        if (size == lon.length) {
            int capacity = size + size / 2;
            lon = Arrays.copyOf(lon, capacity);
            lat = Arrays.copyOf(lat, capacity);
            styles = Arrays.copyOf(styles, capacity);
            names = Arrays.copyOf(names, capacity);
        }
        lon[size] = labelLon;
        lat[size] = labelLat;
        styles[size] = style;
        names[size++] = name;
    }

    /** The same labels, with neighbours on the map close together in the columns. */
    LabelColumns alongHilbertCurve() {

        LabelColumns sorted = new LabelColumns(pages, size);
        for (int i : HilbertOrder.of(size, label -> lon[label], label -> lat[label])) {
            sorted.add(lon[i], lat[i], styles[i], names[i]);
        }
        return sorted;
    }

    int size() {
        return size;
    }

    double lon(int number) {
        return lon[number];
    }

    double lat(int number) {
        return lat[number];
    }

    LabelStyle style(int number) {
        return styles[number];
    }

    String id(int number) {
        return stringAt(names[number]);
    }

    Label label(int number) {
        LabelStyle style = styles[number];
        return new Label(
                id(number),
                text(number),
                lon[number],
                lat[number],
                style.width(),
                style.height(),
                style.dx(),
                style.dy(),
                style.weight(),
                style.category(),
                style.minZoom(),
                style.markerSize());
    }

    long fingerprint() {
        Fingerprint hash = new Fingerprint();
        for (int i = 0; i < size; i++) {
            LabelStyle style = styles[i];
            hash.add(id(i))
                    .add(text(i))
                    .add(lon[i])
                    .add(lat[i])
                    .add(style.width())
                    .add(style.height());
            hash.add(style.dx())
                    .add(style.dy())
                    .add(style.weight())
                    .add(style.category())
                    .add(style.minZoom());
        }
        return hash.value();
    }

    String text(int number) {
        return stringAt(names[number] + Short.BYTES + lengthAt(names[number]));
    }

    private String stringAt(long place) {
        byte[] page = pages.get((int) (place / PAGE_BYTES)).array();
        return new String(page, (int) (place % PAGE_BYTES) + Short.BYTES, lengthAt(place), StandardCharsets.UTF_8);
    }

    private int lengthAt(long place) {
        return pages.get((int) (place / PAGE_BYTES)).getShort((int) (place % PAGE_BYTES));
    }
}

package dev.wayside.model.geometry;

import java.util.List;

/** The map's labels and one trip's pins, by number. */
public record TripLabels(LabelIndex map, Pins pins) {
    /**
     * So much heavier than the map's labels that a plan keeps clear of a pin, but not so much that they cease to count.
     */
    private static final double PIN_FACTOR = 8;

    public static TripLabels of(LabelIndex map) {
        return new TripLabels(map, Pins.NONE);
    }

    /** With these pins at all times. */
    public static TripLabels of(LabelIndex map, List<Label> pins) {
        return new TripLabels(map, Pins.NONE.replacedAt(0, Pins.shownOn(map, Pins.prepare(pins))));
    }

    public Label label(int number) {
        return Pins.isPin(number) ? pins.get(number).label() : map.label(number);
    }

    public String id(int number) {
        return Pins.isPin(number) ? pins.get(number).label().id() : map.id(number);
    }

    public LabelBox box(int number) {
        return Pins.isPin(number) ? pins.get(number).box() : map.box(number);
    }

    public double minZoom(int number) {
        return Pins.isPin(number)
                ? pins.get(number).label().minZoom()
                : map.style(number).minZoom();
    }

    /** For planning. Pins outweigh the map's labels, and the weightier or else the older one outweighs another pin. */
    public double priority(int number) {
        if (!Pins.isPin(number)) {
            return map.style(number).weight();
        }
        double weight = pins.get(number).label().weight();
        long before = pins.all().stream()
                .filter(pin ->
                        pin.label().weight() > weight || (pin.label().weight() == weight && pin.number() < number))
                .count();
        return PIN_FACTOR * Math.max(1, map.maxWeight()) * (1 + 1.0 / (1 + (double) before));
    }
}

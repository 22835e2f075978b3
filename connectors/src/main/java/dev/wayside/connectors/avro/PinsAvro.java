package dev.wayside.connectors.avro;

import dev.wayside.avro.PinLabel;
import dev.wayside.avro.PinsMessage;
import dev.wayside.connectors.labels.LabelField;
import dev.wayside.connectors.labels.LabelRow;
import dev.wayside.connectors.labels.Languages;
import dev.wayside.model.engine.Message;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.smoothing.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A vehicle's pins, which have the fields and defaults of a label file's rows. */
final class PinsAvro {
    private PinsAvro() {}

    static PinsMessage toMessage(String vehicle, Message.PinChange change) {
        return new PinsMessage(
                "pins",
                vehicle,
                AvroValues.instant(change.time()),
                change.pins().stream()
                        .map(pin -> new PinLabel(
                                pin.id(),
                                pin.text(),
                                pin.lon(),
                                pin.lat(),
                                pin.width(),
                                pin.height(),
                                pin.dx(),
                                pin.dy(),
                                pin.weight(),
                                pin.category(),
                                pin.minZoom()))
                        .toList());
    }

    static Message.PinChange fromMessage(PinsMessage message, Origin origin) throws BadMessageException {
        List<Label> pins = new ArrayList<>();
        String place = "";
        try {
            Pins.requireFew(message.getPins().size());
            for (PinLabel pin : message.getPins()) {
                place = "pin " + (pins.size() + 1) + ": ";
                pins.add(new Row(pin).toLabel(pins.size() + 1, pin.getLon(), pin.getLat(), Languages.LOCAL));
            }
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(BadMessageException.Kind.BAD_PINS, place + e.getMessage());
        }
        return new Message.PinChange(AvroValues.micros(message.getTime()), pins, origin);
    }

    private record Row(PinLabel pin) implements LabelRow {
        @Override
        public String text(LabelField field) {
            return Objects.toString(pin.get(AvroValues.code(field)), "");
        }

        @Override
        public double numberOr(LabelField field, double ifAbsent) {
            return pin.get(AvroValues.code(field)) instanceof Double value ? value : ifAbsent;
        }

        @Override
        public String translation(String key) {
            return "";
        }
    }
}

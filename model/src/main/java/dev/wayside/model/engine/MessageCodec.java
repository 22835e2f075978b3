package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Route;
import java.io.DataOutput;
import java.io.IOException;

/** The binary form of a {@link Message}: a letter for its kind, then its fields. */
final class MessageCodec {
    private MessageCodec() {}

    static void write(Message message, DataOutput out) throws IOException {
        if (message instanceof Message.Position position) {
            out.writeByte('P');
            position.fix().write(out);
        } else if (message instanceof Message.RouteChange change) {
            out.writeByte('R');
            out.writeLong(change.time());
            change.route().write(out);
        } else if (message instanceof Message.ViewChange change) {
            out.writeByte('V');
            out.writeLong(change.time());
            change.view().write(out);
            change.origin().write(out);
            out.writeBoolean(change.atOnce());
        } else if (message instanceof Message.PinChange change) {
            out.writeByte('L');
            out.writeLong(change.time());
            Binary.writeList(change.pins(), Label::write, out);
            change.origin().write(out);
        } else if (message instanceof Message.EndOfTrip end) {
            out.writeByte('E');
            out.writeLong(end.time());
        } else {
            out.writeByte('S');
        }
    }

    static Message read(VersionedInput in) throws IOException {
        byte kind = in.readByte();
        return switch (kind) {
            case 'P' -> new Message.Position(Fix.read(in));
            case 'R' -> new Message.RouteChange(in.readLong(), Route.read(in));
            case 'V' ->
                new Message.ViewChange(
                        in.readLong(), ViewOverrides.read(in), Origin.read(in), in.version() > 1 && in.readBoolean());
            case 'L' -> new Message.PinChange(in.readLong(), Binary.readList(Label::read, in), Origin.read(in));
            case 'E' -> new Message.EndOfTrip(in.readLong());
            case 'S' -> new Message.Silence();
            default -> throw new IOException("unknown kind of message: " + kind);
        };
    }
}

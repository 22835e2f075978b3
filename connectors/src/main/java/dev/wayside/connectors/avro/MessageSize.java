package dev.wayside.connectors.avro;

import dev.wayside.connectors.MessageLimits;
import dev.wayside.connectors.avro.BadMessageException.Kind;

/** Refuses a message by its size, before any decoder looks into it. */
public final class MessageSize {
    private MessageSize() {}

    public static void requireUsable(byte[] message) throws BadMessageException {
        if (message.length == 0) {
            throw new BadMessageException(Kind.EMPTY, "the message is empty");
        } else if (message.length > MessageLimits.BYTES) {
            throw new BadMessageException(
                    Kind.TOO_LARGE,
                    "the message has " + message.length + " bytes, but the limit is " + MessageLimits.BYTES);
        }
    }
}

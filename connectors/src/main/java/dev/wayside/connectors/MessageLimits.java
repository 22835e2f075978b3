package dev.wayside.connectors;

/** What one message may hold. A route of the most points fits in every format. */
public final class MessageLimits {
    public static final int BYTES = 16 << 20;
    public static final int DEPTH = 64;
    /** JSON tokens or Avro values. */
    public static final int VALUES = 1_000_000;
    /** Characters of a JSON text, or bytes of an Avro one. */
    public static final int TEXT = 8 << 20;

    public static final int FEED_ENTITIES = 100_000;

    private MessageLimits() {}
}

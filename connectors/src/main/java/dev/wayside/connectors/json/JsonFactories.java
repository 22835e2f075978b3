package dev.wayside.connectors.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.wayside.connectors.MessageLimits;

/** Jackson's limits and features for each kind of JSON. */
public final class JsonFactories {
    private static final int DOCUMENT_DEPTH = 100;
    private static final int ROUTE_TOKENS = 2_000_000;

    /** A drive file may hold saved messages, but any number of them. */
    public static final JsonFactory DRIVE_FILES = lenient(messageLimits());

    public static final JsonFactory LABEL_FILES = lenient(documentLimits());

    static final JsonFactory ROUTES =
            limited(documentLimits().maxTokenCount(ROUTE_TOKENS)).build();

    static final JsonFactory MESSAGES = limited(messageLimits().maxTokenCount(MessageLimits.VALUES))
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** Writes Wayside's own records, and reads them back. */
    static final JsonFactory RECORDS = new JsonFactoryBuilder()
            // Double.toString changed its digits in JDK 19. Jackson's own writer gives the same on all.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .rootValueSeparator("")
            .build();

    private JsonFactories() {}

    private static StreamReadConstraints.Builder messageLimits() {
        return StreamReadConstraints.builder()
                .maxNestingDepth(MessageLimits.DEPTH)
                .maxStringLength(MessageLimits.TEXT);
    }

    private static StreamReadConstraints.Builder documentLimits() {
        return StreamReadConstraints.builder().maxNestingDepth(DOCUMENT_DEPTH);
    }

    private static JsonFactoryBuilder limited(StreamReadConstraints.Builder limits) {
        return new JsonFactoryBuilder().streamReadConstraints(limits.build());
    }

    /** Python writes NaN for an unknown value, and GeoJSON sequences put a record separator before each text. */
    private static JsonFactory lenient(StreamReadConstraints.Builder limits) {
        return limited(limits)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
                .build();
    }
}

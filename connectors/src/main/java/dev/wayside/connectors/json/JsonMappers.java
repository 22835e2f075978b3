package dev.wayside.connectors.json;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;

/** Read and write whole trees. They are apart from the {@link JsonFactories} so that streaming loads no mapper. */
public final class JsonMappers {
    public static final ObjectMapper ROUTES =
            new ObjectMapper(JsonFactories.ROUTES).enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    public static final ObjectMapper MESSAGES = new ObjectMapper(JsonFactories.MESSAGES);
    public static final ObjectMapper RECORDS = new ObjectMapper(JsonFactories.RECORDS);

    private JsonMappers() {}
}

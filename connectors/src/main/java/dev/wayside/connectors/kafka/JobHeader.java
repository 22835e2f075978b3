package dev.wayside.connectors.kafka;

import java.nio.charset.StandardCharsets;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** The Kafka header by which a snapshot or a trip's start names its job, since jobs may share their output topics. */
public final class JobHeader {
    private static final String KEY = "wayside.job";

    private JobHeader() {}

    public static void add(Headers headers, String job) {
        headers.add(KEY, job.getBytes(StandardCharsets.UTF_8));
    }

    /** Null for what release 0.1.0 wrote. */
    public static @Nullable String in(Headers headers) {
        Header header = headers.lastHeader(KEY);
        return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
    }
}

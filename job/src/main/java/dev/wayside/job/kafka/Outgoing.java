package dev.wayside.job.kafka;

import dev.wayside.connectors.kafka.JobHeader;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A message for an output topic.
 *
 * @param value empty for a tombstone
 * @param job the job's name, for the messages that carry it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Outgoing(
        @Nullable String vehicle, byte[] value, @Nullable String job) {
    public Outgoing(@Nullable String vehicle, byte[] value) {
        this(vehicle, value, null);
    }

    /**
     * Kafka stamps it with the wall clock. With the input's timestamp, retention would eat the records of an old drive.
     */
    public ProducerRecord<byte[], byte[]> to(String topic) {
        ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(
                topic,
                vehicle == null ? null : vehicle.getBytes(StandardCharsets.UTF_8),
                value.length == 0 ? null : value);
        if (job != null) {
            JobHeader.add(record.headers(), job);
        }
        return record;
    }
}

package dev.wayside.connectors.wire;

import dev.wayside.connectors.avro.RecordTypes;
import dev.wayside.connectors.files.ReadOptions;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The formats of a job's topics.
 *
 * @param inputs every topic to read
 * @param reading the fields and time format of json and confluent topics
 */
public record WireFormats(
        Map<String, InputFormat> inputs,
        OutputFormat output,
        @Nullable SchemaRegistry registry,
        ReadOptions reading) implements Serializable {
    public WireFormats {
        inputs = Collections.unmodifiableMap(new TreeMap<>(inputs));
        if (output == OutputFormat.CONFLUENT || inputs.containsValue(InputFormat.CONFLUENT)) {
            SchemaRegistry.required(registry);
        }
    }

    public WireFormats(Map<String, InputFormat> inputs, OutputFormat output, @Nullable SchemaRegistry registry) {
        this(inputs, output, registry, ReadOptions.DEFAULT);
    }

    /** One input topic, and single-object encoding throughout. */
    public static WireFormats avro(String inputTopic) {
        return new WireFormats(Map.of(inputTopic, InputFormat.AVRO), OutputFormat.AVRO, null);
    }

    public WireEncoder encoder(String topic, RecordTypes types) {
        return WireEncoder.of(output, topic, types, registry);
    }
}

package dev.wayside.job;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.wire.InputFormat;
import dev.wayside.connectors.wire.OutputFormat;
import dev.wayside.connectors.wire.WireFormats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which topics to read, and in which formats to read and write. */
final class FormatOptions {
    @Option(
            names = "--input",
            paramLabel = "TOPIC:FORMAT",
            description =
                    "Also read this topic, in the format avro, confluent, json, traccar, owntracks, gpsd or gtfs-rt. Repeat it for more topics.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--input-format",
            paramLabel = "FORMAT",
            description = "The format of --input-topic: ${COMPLETION-CANDIDATES} (default: avro).")
    private @Nullable InputFormat inputFormat;

    @Option(
            names = "--output-format",
            paramLabel = "FORMAT",
            description = "The format of records and rejects: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    private OutputFormat outputFormat = OutputFormat.AVRO;

    @Mixin
    private FieldOptions fields = new FieldOptions();

    @Mixin
    private RegistryOptions registry = new RegistryOptions();

    WireFormats toFormats(String inputTopic) {
        Map<String, InputFormat> formats = new HashMap<>();
        if (inputFormat != null) {
            formats.put(inputTopic, inputFormat);
        }
        for (String input : inputs) {
            int colon = input.indexOf(':');
            InputFormat format = Stream.of(InputFormat.values())
                    .filter(known -> colon > 0 && known.toString().equalsIgnoreCase(input.substring(colon + 1)))
                    .findFirst()
                    .orElseThrow(() -> new InputException("Invalid option: --input " + Messages.quote(input)
                            + " is not TOPIC:FORMAT with a format of " + Arrays.toString(InputFormat.values())));
            String topic = input.substring(0, colon);
            if (formats.computeIfAbsent(topic, first -> format) != format) {
                throw new InputException(
                        "Invalid option: the topic " + Messages.quote(topic) + " is given two formats");
            }
        }
        formats.putIfAbsent(inputTopic, InputFormat.AVRO);
        return new WireFormats(formats, outputFormat, registry.toRegistry(), fields.addTo(ReadOptions.DEFAULT));
    }
}

package dev.wayside.cli.stream;

import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.json.RecordJsonWriter;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.KafkaNeeds;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.wire.ActivityDecoder;
import dev.wayside.job.KafkaOptions;
import dev.wayside.job.RegistryOptions;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code wayside consume}. */
@Command(
        name = "consume",
        header = "Print the activity topic as JSON Lines.",
        description =
                "Prints the committed records from the earliest on, and follows the topic until Ctrl-C. Each vehicle's records are in order. It reads Avro, Confluent-framed Avro and JSON alike.",
        footer = {"", "Example:", "  wayside consume --kafka localhost:9092 --once > records.jsonl"})
public final class ConsumeCommand implements Callable<Integer> {
    private static final Duration REFRESH = Duration.ofSeconds(10);

    @ParentCommand
    private RootCommand root;

    @Mixin
    private KafkaOptions kafka;

    @Option(names = "--activity-topic", paramLabel = "NAME", description = "What to read (default: ${DEFAULT-VALUE}).")
    private String topic = Topics.ACTIVITY;

    @Mixin
    private RegistryOptions registry;

    @Option(names = "--once", description = "Print what the topic holds now, and exit.")
    private boolean once;

    @Option(names = "--latest", description = "Skip what the topic holds now.")
    private boolean latest;

    private long unreadable;

    @Override
    public Integer call() throws InterruptedException {
        if (once && latest) {
            throw new InputException("--once with --latest would print nothing; leave one out");
        }
        ActivityDecoder decoder = new ActivityDecoder(registry.toRegistry());
        Broker broker = kafka.toBroker();
        new KafkaNeeds(broker).read(topic).require(root.terminal()::note);
        try (StopSignal stop = StopSignal.listen();
                TopicReader reader = new TopicReader(broker, topic);
                RecordJsonWriter out = new RecordJsonWriter(root.terminal().out())) {
            if (latest) {
                reader.skipToEnd();
            }
            BooleanSupplier finished = once ? reader.untilPresentEnd() : () -> false;
            long refreshed = System.nanoTime();
            while (!stop.isRequested() && !finished.getAsBoolean()) {
                if (System.nanoTime() - refreshed > REFRESH.toNanos()) {
                    refresh(reader, broker);
                    refreshed = System.nanoTime();
                }
                reader.poll().forEach(message -> print(message, decoder, out));
                out.flush();
            }
        }
        return unreadable == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void refresh(TopicReader reader, Broker broker) {
        if (!reader.refresh()) {
            String problem = "Kafka at " + broker.address() + " does not answer";
            if (once) {
                throw new OperationFailedException(problem + "; the output is incomplete");
            }
            root.terminal().warn(problem + "; still trying");
        }
    }

    private void print(RawMessage message, ActivityDecoder decoder, RecordJsonWriter out) {
        try {
            out.accept(decoder.decode(message.origin().bytes()));
        } catch (BadMessageException e) {
            unreadable++;
            root.terminal().warn(message.skippedFor(e.detail()));
        }
    }
}

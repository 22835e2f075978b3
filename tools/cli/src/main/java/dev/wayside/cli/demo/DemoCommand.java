package dev.wayside.cli.demo;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.cli.view.ViewerOptions;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.kafka.Publisher;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.labels.LabelConfig;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.connectors.labels.Languages;
import dev.wayside.connectors.roads.RoadSource;
import dev.wayside.connectors.wire.WireFormats;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.RunningJob;
import dev.wayside.job.EngineOptions;
import dev.wayside.job.KafkaJob;
import dev.wayside.job.MapStyleOptions;
import dev.wayside.job.RoadOptions;
import dev.wayside.job.SharedEngine;
import dev.wayside.job.Timeouts;
import dev.wayside.job.kafka.Delivery;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.research.simulate.Cars;
import dev.wayside.research.simulate.RoadNetwork;
import dev.wayside.research.simulate.Town;
import dev.wayside.viewer.Streets;
import dev.wayside.viewer.ViewerServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.flink.configuration.Configuration;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code wayside demo}. */
@Command(
        name = "demo",
        header = "Drive simulated cars through Monaco, on embedded Kafka and Flink.",
        description =
                "Starts a Kafka broker and the Flink job in this process, on loopback, and serves a viewer of the cars until Ctrl-C. The cars have the navigation preset and a lead of 2 s, unless options say otherwise. It needs no set-up and leaves no files.")
public final class DemoCommand implements Callable<Integer> {
    private static final int MAX_CARS = 1000;
    private static final int PARALLELISM = 2;
    private static final Instant BATCH_START = Instant.parse("2025-06-01T12:00:00Z");
    private static final Duration HEAD_START = Duration.ofSeconds(20);
    private static final Duration LEAD = Duration.ofSeconds(2);
    private static final Duration POLL = Duration.ofMillis(40);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private static final List<Cars.Kind> KINDS =
            List.of(Cars.Kind.GUIDED, Cars.Kind.PLAIN, Cars.Kind.FLAT, Cars.Kind.PHONE, Cars.Kind.PLAIN);
    private static final List<Cars.Kind> KINDS_WITHOUT_PINS = List.of(Cars.Kind.PLAIN);

    @ParentCommand
    private RootCommand root;

    @Option(
            names = "--once",
            description =
                    "Play one drive of each car at full speed, verify what comes out of Kafka, print a summary and exit.")
    private boolean once;

    @Option(names = "--cars", paramLabel = "N", description = "The number of cars (default: ${DEFAULT-VALUE}).")
    private int cars = 5;

    @Mixin
    private MapStyleOptions styleOptions;

    @Mixin
    private RoadOptions roadOptions;

    @Mixin
    private EngineOptions engineOptions;

    @Mixin
    private ViewerOptions viewerOptions;

    @Override
    public Integer call() throws Exception {
        if (cars < 1 || cars > MAX_CARS) {
            throw new InputException("Invalid option: --cars must be between 1 and " + MAX_CARS);
        }
        Terminal terminal = root.terminal();
        engineOptions.defaultToNavigation(LEAD);
        Options options = engineOptions.toOptions();
        Monaco town = Town.fromMap(map -> read(map, terminal));
        RoadGraph roads = town.roads();
        terminal.note("Monaco: " + Messages.count(town.labels().size(), "label", "labels") + ". " + Town.CREDIT + ".");
        Fleet seen = new Fleet(Duration.ofMinutes(5));
        terminal.note("Starting Kafka and Flink...");
        try (StopSignal stop = StopSignal.listen();
                ViewerServer viewer = once
                        ? null
                        : viewerOptions.serve(seen, Town.fromMap(map -> Streets.read(map.toString(), terminal::warn)));
                SharedEngine engine = SharedEngine.inThisJvm(town.labels(), roads, options);
                EmbeddedBroker kafka = EmbeddedBroker.start();
                EmbeddedFlink flink = EmbeddedFlink.start(PARALLELISM)) {
            // A lead of 2 s leaves no time to wait for a checkpoint.
            KafkaJob job = new KafkaJob(
                    "wayside",
                    kafka.broker(),
                    Topics.DEFAULT,
                    WireFormats.avro(Topics.INPUT),
                    Timeouts.DEFAULT,
                    Duration.ofSeconds(1),
                    once ? Delivery.EXACTLY_ONCE : Delivery.AT_LEAST_ONCE);
            job.requireServices(created -> {});
            try (RunningJob running = flink.submit(job.name(), new Configuration(), env -> job.addTo(env, engine));
                    Publisher in = new Publisher(kafka.broker(), Topics.INPUT);
                    TopicReader out = new TopicReader(kafka.broker(), Topics.ACTIVITY)) {
                Wiring wiring = new Wiring(in, running, out, stop);
                Cars drivers = new Cars(
                        town.drivable(), cars, options.view().model().allowsEarlyEnd() ? KINDS : KINDS_WITHOUT_PINS);
                if (viewer == null) {
                    return playBatch(drivers, wiring, new Engine(town.labels(), roads, options));
                }
                terminal.note("Kafka is at " + kafka.broker().address() + ".");
                terminal.note("Open " + viewer.url() + " to watch. Ctrl-C stops.");
                playLive(drivers, wiring, seen::accept);
                return ExitCode.OK;
            }
        }
    }

    private record Monaco(LabelIndex labels, RoadGraph roads, RoadNetwork drivable) {}

    private Monaco read(Path map, Terminal terminal) {
        boolean navigation = engineOptions.isNavigationPreset();
        LabelSource labels = new LabelSource(
                map.toString(),
                StreamOpener.LOCAL,
                styleOptions.toSettings(Languages.LOCAL, LabelConfig.NONE, ReadOptions.DEFAULT, navigation));
        return new Monaco(
                labels.load(terminal::warn),
                RoadSource.loadOrNone(roadOptions.toSource(labels, navigation), terminal::warn),
                RoadNetwork.read(map, terminal::warn));
    }

    /** The two ends of the running job. */
    private record Wiring(Publisher in, RunningJob job, TopicReader out, StopSignal stop) {
        /** Sends the messages, and passes on the records that a short wait brings. Returns their number. */
        int exchange(List<VehicleMessage> messages, Consumer<TripRecord> records)
                throws IOException, BadMessageException {
            for (VehicleMessage message : messages) {
                in.send(message);
            }
            Optional<String> failure = job.hasEnded() ? Optional.of("it has ended") : job.newFailure();
            if (failure.isPresent() && !stop.isRequested()) {
                throw new OperationFailedException("the job failed: " + failure.get());
            }
            List<RawMessage> received = out.poll(POLL);
            for (RawMessage message : received) {
                records.accept(ActivityAvro.decode(message.origin().bytes()));
            }
            return received.size();
        }
    }

    private static void playLive(Cars drivers, Wiring wiring, Consumer<TripRecord> records)
            throws IOException, BadMessageException {
        // The cars are already on their way, so that there is something to see at once.
        drivers.dispatch(micros(Instant.now().minus(HEAD_START)));
        while (!wiring.stop().isRequested()) {
            long now = micros(Instant.now());
            drivers.dispatch(now);
            wiring.exchange(drivers.messagesUntil(now), records);
        }
    }

    private int playBatch(Cars drivers, Wiring wiring, Engine direct) throws IOException, BadMessageException {
        drivers.dispatch(micros(BATCH_START));
        List<VehicleMessage> messages = drivers.messagesUntil(Long.MAX_VALUE);
        BatchCheck check = new BatchCheck(messages, direct, root.terminal()::note);
        wiring.exchange(messages, check);
        try (Progress progress = root.terminal().progress("Labelling", "records", check.expectedRecords())) {
            long lastNews = System.nanoTime();
            while (!check.isComplete() && System.nanoTime() - lastNews < LONGEST_WAIT.toNanos()) {
                wiring.stop().throwIfRequested();
                int received = wiring.exchange(List.of(), check);
                progress.advance(received);
                lastNews = received > 0 ? System.nanoTime() : lastNews;
            }
        }
        return check.summarise(root.terminal().textOut()) ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private static long micros(Instant time) {
        return ChronoUnit.MICROS.between(Instant.EPOCH, time);
    }
}

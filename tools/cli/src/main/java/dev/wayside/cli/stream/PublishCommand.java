package dev.wayside.cli.stream;

import dev.wayside.cli.input.DriveOptions;
import dev.wayside.cli.input.InputReport;
import dev.wayside.cli.input.PinOptions;
import dev.wayside.cli.input.PlannedDrives;
import dev.wayside.cli.input.RouteOptions;
import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.connectors.drives.DriveLoader;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.KafkaNeeds;
import dev.wayside.connectors.kafka.Publisher;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.labels.Languages;
import dev.wayside.connectors.wire.OutputFormat;
import dev.wayside.connectors.wire.WireEncoder;
import dev.wayside.job.KafkaOptions;
import dev.wayside.job.RegistryOptions;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Label;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code wayside publish}. */
@Command(
        name = "publish",
        header = "Send recorded drives to the input topic.",
        description =
                "Sends the fixes of all vehicles in time order, with their recorded times, and an end of trip after each vehicle's last. "
                        + "A route, pins, and a view of those view options that are given, go before each vehicle's first fix.",
        footer = {"", "Example:", "  wayside publish --kafka localhost:9092 --speed 10 drive.gpx"})
public final class PublishCommand implements Callable<Integer> {
    @ParentCommand
    private RootCommand root;

    @Mixin
    private KafkaOptions kafka;

    @Option(names = "--input-topic", paramLabel = "NAME", description = "Where to send (default: ${DEFAULT-VALUE}).")
    private String topic = Topics.INPUT;

    @Option(
            names = "--input-format",
            paramLabel = "FORMAT",
            description = "The format of that topic: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    private OutputFormat format = OutputFormat.AVRO;

    @Mixin
    private RegistryOptions registry;

    @Option(
            names = "--speed",
            paramLabel = "N|max",
            converter = Pace.SpeedConverter.class,
            description =
                    "A multiple of real time, or max for no waiting (default: 1). A pause of the whole recording counts as at most 2 minutes.")
    private double speed = 1;

    @Mixin
    private DriveOptions driveOptions;

    @Mixin
    private RouteOptions routeOptions;

    @Mixin
    private PinOptions pinOptions;

    @Mixin
    private OwnViewOptions viewOptions;

    @Override
    public Integer call() throws InterruptedException {
        Terminal terminal = root.terminal();
        InputReport report = new InputReport(terminal);
        ViewOverrides view = viewOptions.toOverrides();
        List<Label> pins = pinOptions.load(Languages.LOCAL, driveOptions.reading(), view.model(), terminal);
        Broker broker = kafka.toBroker();
        try (StopSignal stop = StopSignal.listen();
                Drives drives = driveOptions.load(DriveLoader.Order.BY_TIME, terminal, report)) {
            Iterable<VehicleMessage> messages =
                    PlannedDrives.of(drives, routeOptions.load(drives, terminal), pins, view, viewOptions.atOnce());
            WireEncoder encoder = WireEncoder.of(format, topic, InputAvro.TYPES, registry.toRegistry());
            new KafkaNeeds(broker).write(topic).require(terminal::note);
            long sent;
            try (Publisher publisher = new Publisher(broker, topic, encoder::encodeInput);
                    Progress progress = terminal.progress("Publishing", "fixes", drives.fixCount())) {
                sent = send(messages, publisher, stop, progress);
            } catch (IOException e) {
                throw new OperationFailedException(Messages.cause(e), e);
            }
            terminal.note("Published " + Messages.count(sent, "fix", "fixes") + " of "
                    + Messages.count(drives.vehicles().size(), "vehicle", "vehicles") + " to " + topic + ".");
            report.printCounts();
        }
        return ExitCode.OK;
    }

    /** Returns the number of fixes sent. On Ctrl-C it still ends the trips, so that the drives can be sent again. */
    private long send(Iterable<VehicleMessage> drives, Publisher publisher, StopSignal stop, Progress progress)
            throws IOException {
        Pace pace = new Pace(speed);
        Set<String> underWay = new TreeSet<>();
        long start = System.nanoTime();
        long sent = 0;
        for (VehicleMessage next : drives) {
            if (next.message() instanceof Message.Position position) {
                if (stop.await(pace.dueAfter(position.fix().time()).minusNanos(System.nanoTime() - start))) {
                    break;
                }
                underWay.add(next.vehicle());
                progress.advance(1);
                sent++;
            } else if (next.message() instanceof Message.EndOfTrip) {
                underWay.remove(next.vehicle());
            } else {
                underWay.add(next.vehicle());
            }
            publisher.send(next);
        }
        for (String vehicle : underWay) {
            publisher.send(new VehicleMessage(vehicle, new Message.EndOfTrip()));
        }
        publisher.flush();
        return sent;
    }
}

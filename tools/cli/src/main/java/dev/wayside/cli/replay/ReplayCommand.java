package dev.wayside.cli.replay;

import dev.wayside.cli.input.DriveOptions;
import dev.wayside.cli.input.InputReport;
import dev.wayside.cli.input.PinOptions;
import dev.wayside.cli.input.PlannedDrives;
import dev.wayside.cli.input.RouteOptions;
import dev.wayside.cli.solve.IlpOptions;
import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.drives.DriveLoader;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.connectors.roads.RoadSource;
import dev.wayside.job.EngineOptions;
import dev.wayside.job.LabelOptions;
import dev.wayside.job.RoadOptions;
import dev.wayside.job.SolverOptions;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.planning.Planner;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.solvers.SolverKind;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Runs the engine over drive files. */
@Command(
        name = "replay",
        header = "Label recorded drives.",
        customSynopsis = "wayside replay --labels FILE [OPTIONS] DRIVE...",
        description = "Prints camera arcs and label events as JSON Lines, and a summary on standard error.",
        footer = {"", "Example:", "  wayside replay --labels town.osm.pbf --max-labels 10 commute.gpx > records.jsonl"})
public final class ReplayCommand implements Callable<Integer> {
    @ParentCommand
    private RootCommand root;

    @Mixin
    private LabelOptions labelOptions;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Where the records go: a file, - for standard output (default), or none.")
    private String output = "-";

    @Mixin
    private ReportOptions reportOptions;

    @Mixin
    private DriveOptions driveOptions;

    @Mixin
    private RouteOptions routeOptions;

    @Mixin
    private PinOptions pinOptions;

    @Mixin
    private RoadOptions roadOptions;

    @Mixin
    private EngineOptions engineOptions;

    @Option(names = "--hindsight", description = "Plan each trip with all of it known, on the same camera.")
    private boolean hindsight;

    @Mixin
    private IlpOptions ilpOptions;

    @Option(
            names = "--engine",
            paramLabel = "direct|flink",
            description =
                    "Call the model directly (default), or run the job's operators on an embedded Flink. The records are the same.")
    private EngineKind engineKind = EngineKind.DIRECT;

    private enum EngineKind {
        DIRECT,
        FLINK
    }

    @Override
    public Integer call() {
        long start = System.nanoTime();
        Terminal terminal = root.terminal();
        SolverOptions solving = engineOptions.solving();
        boolean ilp = solving.wantsIlp() && hindsight && engineKind == EngineKind.DIRECT;
        Options options = engineOptions.toOptions(hindsight, ilp ? SolverKind.AUTO : solving.kind());
        ilpOptions.warnIfUnused(solving, terminal);
        boolean navigation = engineOptions.isNavigationPreset();
        LabelSource labels = labelOptions.toSource(driveOptions.reading(), navigation);
        List<String> inputs = Stream.of(
                        labelOptions.files(),
                        driveOptions.files(),
                        routeOptions.files(),
                        pinOptions.files(),
                        roadOptions.files(),
                        reportOptions.files())
                .flatMap(List::stream)
                .toList();
        RecordOutput.checkNotAnInput("--output", output, inputs);
        reportOptions.check(inputs, output);

        List<Label> pins = pinOptions.load(
                labels.settings().languages(),
                driveOptions.reading(),
                options.view().model(),
                terminal);
        LabelIndex index = labels.load(terminal::warn);
        RoadGraph roads = RoadSource.loadOrNone(roadOptions.toSource(labels, navigation), terminal::warn);
        ReplayEngine engine = engine(index, roads, options, ilp, terminal);
        InputReport report = new InputReport(terminal);
        ReplaySummary summary = new ReplaySummary();
        UnlabelledDrives unlabelled = new UnlabelledDrives();
        try (Drives drives = driveOptions.load(DriveLoader.Order.BY_VEHICLE, terminal, report)) {
            Iterable<VehicleMessage> messages =
                    PlannedDrives.of(drives, routeOptions.load(drives, terminal), pins, ViewOverrides.NONE, false);
            try (Progress progress = terminal.progress("Labelling", "fixes", drives.fixCount())) {
                RecordOutput.write(
                        output,
                        terminal,
                        records -> engine.replay(
                                messages,
                                summary.andThen(unlabelled)
                                        .andThen(reportOptions::collect)
                                        .andThen(records),
                                report::rejectedOrRefused,
                                progress));
            }
            terminal.note(summary.describe(drives, Duration.ofNanos(System.nanoTime() - start)));
            unlabelled.warn(drives, index, terminal);
        }
        report.printCounts();
        explainEmptyResult(summary, report, terminal);
        reportOptions.write(TripLabels.of(index, pins), labels.location(), terminal);
        return ExitCode.OK;
    }

    private ReplayEngine engine(LabelIndex index, RoadGraph roads, Options options, boolean ilp, Terminal terminal) {
        return switch (engineKind) {
            case DIRECT ->
                // The ILP has a time limit, so it gets no rival for the cores.
                ilp
                        ? new DirectReplay(new Engine(index, roads, options, ilpPlanner(terminal)), 1)
                        : new DirectReplay(
                                new Engine(index, roads, options),
                                Runtime.getRuntime().availableProcessors());
            case FLINK -> new FlinkReplay(index, roads, options);
        };
    }

    private Planner ilpPlanner(Terminal terminal) {
        return Planner.whole(
                (instance, rules) -> ilpOptions.solve(instance, rules, terminal).activity());
    }

    private static void explainEmptyResult(ReplaySummary summary, InputReport report, Terminal terminal) {
        if (summary.hasTrips()) {
            return;
        }
        if (report.has(RejectCause.LONE_FIX)) {
            terminal.warn("there was no trip: that takes two usable fixes of one vehicle, at most --gap apart");
        } else {
            throw new InputException("the drives have no usable fix");
        }
    }
}

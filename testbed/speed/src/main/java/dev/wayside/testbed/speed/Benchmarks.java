package dev.wayside.testbed.speed;

import dev.wayside.connectors.InputException;
import dev.wayside.embedded.TempFolder;
import dev.wayside.model.engine.Options;
import dev.wayside.research.simulate.Town;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code scripts/benchmark}. */
@Command(
        name = "benchmark",
        sortOptions = false,
        description =
                "Measures speed and memory, each beside its baseline, and prints a Markdown table. Leave the machine idle meanwhile.")
public final class Benchmarks implements Callable<Integer> {
    private enum Group {
        MODEL,
        DENSE,
        NAVIGATION,
        FORECAST,
        SCALING,
        STATE,
        THROUGHPUT,
        LATENCY,
        LEAD,
        LABELS,
        ROADS,
        REPLAY,
        FLEET
    }

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "An OSM extract with roads and labels (default: the demo's).")
    private @Nullable Path map;

    @Option(
            names = "--dense-map",
            paramLabel = "FILE",
            description = "The extract for the dense rows (default: as --map).")
    private @Nullable Path denseMap;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "GROUP",
            description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    private Set<Group> groups = EnumSet.allOf(Group.class);

    @Option(names = "--vehicles", paramLabel = "N", description = "In the Kafka rows (default: ${DEFAULT-VALUE}).")
    private int vehicles = 10_000;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    line.getErr()
                            .println("benchmark: "
                                    + (failure instanceof InputException ? failure.getMessage() : failure));
                    return failure instanceof InputException ? 2 : 1;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws Exception {
        if (vehicles < Workload.VARIANTS || vehicles > 100_000) {
            throw new InputException("--vehicles must be between " + Workload.VARIANTS + " and 100000");
        }
        try (TempFolder folder = TempFolder.create("benchmark")) {
            Path usual = map != null ? map : Town.copyMapTo(folder.path());
            Town town = Town.read(usual, System.err::println);
            Table table = new Table();
            ModelRows model = new ModelRows(table);
            if (groups.contains(Group.MODEL)) {
                model.speed(usual);
            }
            if (groups.contains(Group.DENSE)) {
                model.dense(denseMap != null ? denseMap : usual);
            }
            if (groups.contains(Group.NAVIGATION)) {
                model.navigation("Model with the navigation preset", usual);
                model.navigation("The same, dense map", denseMap != null ? denseMap : usual);
            }
            if (groups.contains(Group.FORECAST)) {
                model.roadsAgainstRoute("Roads against a route", usual);
                model.roadsAgainstRoute("The same, dense map", denseMap != null ? denseMap : usual);
            }
            if (groups.contains(Group.SCALING)) {
                model.scaling(usual);
            }
            if (groups.contains(Group.STATE)) {
                table.row(
                        "State of a vehicle, median",
                        "%,.0f bytes",
                        new Workload(town, Options.DEFAULT, vehicles).medianStateBytes());
            }
            if (groups.contains(Group.THROUGHPUT) || groups.contains(Group.LATENCY)) {
                double rate = KafkaRows.measure(
                        new Workload(town, Options.DEFAULT, vehicles), groups.contains(Group.LATENCY), table);
                if (groups.contains(Group.LATENCY)) {
                    ColdStart.measure(usual, vehicles, rate / 2, table);
                }
            }
            if (groups.contains(Group.LEAD)) {
                KafkaRows.lightLoad(town, table);
            }
            if (groups.contains(Group.LABELS)) {
                ProcessRows.manyLabels(town, folder.path(), table);
            }
            if (groups.contains(Group.ROADS)) {
                ProcessRows.manyRoads(town, usual, folder.path(), table);
            }
            if (groups.contains(Group.REPLAY)) {
                ProcessRows.shortReplay(town, usual, folder.path(), table);
            }
            if (groups.contains(Group.FLEET)) {
                ProcessRows.fleetReplay(town, usual, folder.path(), table);
            }
        }
        return 0;
    }
}

package dev.wayside.cli.research;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Instance;
import dev.wayside.research.contest.Contest;
import dev.wayside.research.evaluate.Chart;
import dev.wayside.research.evaluate.Experiment;
import dev.wayside.research.evaluate.Results;
import dev.wayside.research.evaluate.Scale;
import dev.wayside.research.simulate.RoadNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Runs a {@link Contest} on every instance of an {@link Experiment}. */
@Command(
        name = "evaluate",
        header = "Repeat the paper's experiment on a map.",
        description = "Solves the labels along random shortest paths, on a screen of 640x480 at 1:2000, 1:3000 and "
                + "1:4000, in AM1 to AM3. Prints each solver's run times and share of the optimum as CSV, and draws "
                + "them in " + EvaluateCommand.CHART + ".",
        footer = {"", "Example:", "  wayside evaluate --map town.osm.pbf --paths 10 > evaluation.csv"})
public final class EvaluateCommand implements Runnable {
    static final String CHART = "evaluation.svg";
    private static final int MAX_PATHS = 10_000;

    @ParentCommand
    RootCommand root;

    @Mixin
    MapOptions map = new MapOptions();

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            description = "The labels, as OSM, GeoJSON or CSV. Default: the map's.")
    @Nullable
    Path labels;

    @Option(names = "--paths", paramLabel = "N", description = "How many paths to draw. Default: 100.")
    int paths = 100;

    @Mixin
    ContestOptions contestOptions = new ContestOptions();

    @Option(names = "--output", paramLabel = "DIR", description = "The folder for the chart. Default: the current one.")
    Path folder = Path.of(".");

    @Override
    public void run() {
        OptionChecks.requireBetween("--paths", paths, 1, MAX_PATHS);
        Contest contest = contestOptions.toContest();
        Terminal terminal = root.terminal();
        RoadNetwork roads = RoadNetwork.read(map.file, root.terminal()::warn);
        String labelFile = Objects.requireNonNullElse(labels, map.file).toString();
        Experiment experiment =
                new Experiment(roads, LabelSource.local(labelFile).load(terminal::warn), map.seed);

        Results results = new Results(contest.solvers());
        int busiest = survey(experiment, results, terminal);
        if (results.labels(Scale.SMALL).max() == 0) {
            throw new InputException(labelFile + ": none of its labels comes into view on any path");
        }
        Path chart = prepareChartFile();
        ContestOptions.warmUp(
                contest,
                Stream.of(Scale.values())
                        .map(scale -> experiment.sample(busiest, scale).instance())
                        .toList(),
                terminal);
        solveAll(experiment, contest, results, terminal);

        terminal.textOut().print(results.toCsv(experiment::zoom));
        String conditions =
                Messages.count(paths, "path", "paths") + " from seed " + map.seed + "; " + contest.conditions();
        try {
            Files.writeString(chart, Chart.draw(results, "Solvers on " + map.file.getFileName(), conditions));
        } catch (IOException e) {
            throw new OperationFailedException(chart + ": cannot write the chart: " + Messages.cause(e), e);
        } finally {
            terminal.textOut().flush();
        }
        terminal.note(conditions + ". " + results.timeouts());
        terminal.note("The chart is in " + chart);
    }

    /**
     * Counts labels and conflicts, and so refuses unusable input before the long work begins. Returns the path with the
     * most intervals, which is sure to give a warm-up something to solve.
     */
    private int survey(Experiment experiment, Results results, Terminal terminal) {
        int busiest = 1;
        int mostIntervals = 0;
        try (Progress progress = terminal.progress("Finding intervals", "paths", paths)) {
            for (int path = 1; path <= paths; path++) {
                for (Scale scale : Scale.values()) {
                    Experiment.Sample sample = experiment.sample(path, scale);
                    results.addInstance(
                            scale, sample.labels(), sample.instance().conflictCount());
                    if (sample.instance().intervals() > mostIntervals) {
                        mostIntervals = sample.instance().intervals();
                        busiest = path;
                    }
                }
                progress.advance(1);
            }
        }
        return busiest;
    }

    private void solveAll(Experiment experiment, Contest contest, Results results, Terminal terminal) {
        long cases = (long) paths * Scale.values().length * ActivityModel.values().length;
        try (Progress progress = terminal.progress("Solving", "cases", cases)) {
            for (int path = 1; path <= paths; path++) {
                for (Scale scale : Scale.values()) {
                    Instance instance = experiment.sample(path, scale).instance();
                    for (ActivityModel model : ActivityModel.values()) {
                        contest.run(instance, model).forEach(outcome -> results.add(scale, model, outcome));
                        progress.advance(1);
                    }
                }
            }
        }
    }

    private Path prepareChartFile() {
        OptionChecks.requireFolderOrNothing(folder);
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot make this folder: " + Messages.cause(e));
        }
        Path chart = folder.resolve(CHART);
        if (Files.isDirectory(chart) || !Files.isWritable(Files.exists(chart) ? chart : folder)) {
            throw new InputException(chart + ": cannot write the chart here; name another folder with --output");
        }
        return chart;
    }
}

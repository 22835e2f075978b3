package dev.wayside.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.job.SolverOptions;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Solver;
import dev.wayside.research.ilp.IlpSolver;
import dev.wayside.research.instances.InstanceReader;
import dev.wayside.research.instances.NamedInstance;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs one solver on an instance file. */
@Command(
        name = "solve",
        header = "Solve an interval instance.",
        customSynopsis = "wayside solve [OPTIONS] INSTANCE",
        description = "Prints the score, whether it is proven optimal, and when each label is shown, as JSON.",
        footer = {"", "Example:", "  wayside intervals --labels town.osm.pbf commute.gpx | wayside solve --solver ilp -"
        })
public final class SolveCommand implements Callable<Integer> {
    @ParentCommand
    private RootCommand root;

    @Parameters(paramLabel = "INSTANCE", description = "JSON with presences and conflicts, or - for standard input.")
    private String location = "";

    @Mixin
    private SolverOptions solving;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "The budget of auto, search and dp (default: one that suits the instance).")
    private @Nullable Long steps;

    @Mixin
    private IlpOptions ilpOptions;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = root.terminal();
        Rules rules = solving.rules();
        if (steps != null && steps < 0) {
            throw new InputException("--steps must be 0 or more");
        }
        ilpOptions.warnIfUnused(solving, terminal);
        if (solving.wantsIlp()) {
            if (steps != null) {
                terminal.warn("--steps has no effect on ilp, which takes --time-limit");
            }
            NamedInstance input = read(terminal);
            IlpSolver.Result result = ilpOptions.solve(input.instance(), rules, terminal);
            print(input, result.activity(), OptionalDouble.of(result.bound()));
        } else {
            Solver solver =
                    steps == null ? solving.kind().solver() : solving.kind().solver(steps);
            NamedInstance input = read(terminal);
            print(input, solver.solve(input.instance(), rules), OptionalDouble.empty());
        }
        return ExitCode.OK;
    }

    private NamedInstance read(Terminal terminal) {
        boolean piped = location.equals("-");
        return InstanceReader.read(
                piped ? "standard input" : location,
                piped ? unused -> System.in : StreamOpener.LOCAL,
                Runtime.getRuntime().maxMemory(),
                terminal::warn);
    }

    private void print(NamedInstance input, Activity activity, OptionalDouble bound) throws IOException {
        try (JsonGenerator json = IntervalJson.open(root.terminal().out())) {
            json.writeStartObject();
            json.writeNumberField("score", activity.score(input.instance()));
            json.writeBooleanField("optimal", activity.isOptimal());
            if (bound.isPresent()) {
                json.writeNumberField("bound", bound.getAsDouble());
            }
            json.writeArrayFieldStart("activity");
            for (int p = 0; p < input.instance().size(); p++) {
                if (activity.isShown(p)) {
                    json.writeStartObject();
                    json.writeFieldName("label");
                    if (input.numeric().get(p)) {
                        json.writeNumber(input.labels().get(p));
                    } else {
                        json.writeString(input.labels().get(p));
                    }
                    IntervalJson.endEntry(json, activity.start(p), activity.end(p));
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }
}

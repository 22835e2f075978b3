package dev.wayside.research.evaluate;

import dev.wayside.connectors.files.Messages;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.research.contest.Contestant;
import dev.wayside.research.contest.Outcome;
import dev.wayside.research.contest.Quartiles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The outcomes of an experiment, grouped by scale, model and solver. */
public final class Results {
    private static final String HEADER = "scale,zoom,model,solver,paths,labels_mean,labels_max,conflicts_mean,"
            + "conflicts_max,ms_min,ms_q1,ms_median,ms_q3,ms_max,ms_mean,share_mean,share_min,proven_optimal,"
            + "ilp_timeouts\n";

    private record Size(int labels, int conflicts) {}

    private record Group(Scale scale, ActivityModel model, Contestant solver) {}

    private final List<Contestant> solvers;
    private final Map<Scale, List<Size>> sizes = new EnumMap<>(Scale.class);
    private final Map<Group, List<Outcome>> outcomes = new LinkedHashMap<>();

    public Results(List<Contestant> solvers) {
        this.solvers = solvers;
    }

    public void addInstance(Scale scale, int labels, int conflicts) {
        sizes.computeIfAbsent(scale, key -> new ArrayList<>()).add(new Size(labels, conflicts));
    }

    public void add(Scale scale, ActivityModel model, Outcome outcome) {
        outcomes.computeIfAbsent(new Group(scale, model, outcome.solver()), key -> new ArrayList<>())
                .add(outcome);
    }

    List<Contestant> solvers() {
        return solvers;
    }

    public Quartiles labels(Scale scale) {
        return Quartiles.of(sizes.getOrDefault(scale, List.of()), Size::labels);
    }

    Quartiles conflicts(Scale scale) {
        return Quartiles.of(sizes.getOrDefault(scale, List.of()), Size::conflicts);
    }

    List<Outcome> of(Scale scale, ActivityModel model, Contestant solver) {
        return outcomes.getOrDefault(new Group(scale, model, solver), List.of());
    }

    Stream<Outcome> all() {
        return outcomes.values().stream().flatMap(List::stream);
    }

    /** A sentence on what the shares are shares of. */
    public String timeouts() {
        long runs = all().filter(outcome -> outcome.solver() == Contestant.ILP).count();
        long timeouts = all().filter(Outcome::timedOut).count();
        String ofAll = Messages.count(runs, "case", "cases");
        return timeouts == 0
                ? "ilp proved the optimum in all " + ofAll + "."
                : "ilp reached its limit in " + timeouts + " of " + ofAll + "; there, shares are of its proven bound.";
    }

    public String toCsv(ToDoubleFunction<Scale> zoom) {
        StringBuilder csv = new StringBuilder(HEADER);
        outcomes.forEach((group, runs) -> {
            Scale scale = group.scale();
            Quartiles time = Quartiles.of(runs, Outcome::millis);
            Quartiles share = Quartiles.of(runs, Outcome::share);
            csv.append(String.format(
                    Locale.ROOT,
                    "%s,%.2f,%s,%s,%d,%.1f,%.0f,%.1f,%.0f,%.3f,%.3f,%.3f,%.3f,%.3f,%.3f,%.5f,%.5f,%d,%d\n",
                    scale,
                    zoom.applyAsDouble(scale),
                    group.model(),
                    group.solver(),
                    runs.size(),
                    labels(scale).mean(),
                    labels(scale).max(),
                    conflicts(scale).mean(),
                    conflicts(scale).max(),
                    time.min(),
                    time.lower(),
                    time.median(),
                    time.upper(),
                    time.max(),
                    time.mean(),
                    share.mean(),
                    share.min(),
                    runs.stream().filter(Outcome::optimal).count(),
                    of(scale, group.model(), Contestant.ILP).stream()
                            .filter(Outcome::timedOut)
                            .count()));
        });
        return csv.toString();
    }
}

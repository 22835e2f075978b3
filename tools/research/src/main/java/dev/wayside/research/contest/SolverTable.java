package dev.wayside.research.contest;

import dev.wayside.connectors.files.Messages;
import dev.wayside.model.solvers.ActivityModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A table in plain text, with a row for each instance and model and two columns for each solver. */
public final class SolverTable {
    private static final String TOTAL = "total";
    private static final String CELL = "  %8s %10s";

    private record Row(String instance, String model, List<Outcome> outcomes) {}

    private final List<Contestant> solvers;
    private final List<Row> rows = new ArrayList<>();

    public SolverTable(List<Contestant> solvers) {
        this.solvers = solvers;
    }

    /** Of each solver's runs it keeps the middle one by time, or the slower of the middle two. */
    public void add(String instance, ActivityModel model, List<Outcome> runs) {
        // Runs that time out prove different bounds, and a row must compare all solvers with the same one.
        double bound = Quartiles.of(runs, Outcome::bound).min();
        List<Outcome> kept = new ArrayList<>();
        for (Contestant solver : solvers) {
            List<Outcome> own = runs.stream()
                    .filter(run -> run.solver() == solver)
                    .sorted(Comparator.comparingDouble(Outcome::millis))
                    .toList();
            Outcome middle = own.get(own.size() / 2);
            kept.add(new Outcome(solver, middle.score(), bound, middle.optimal(), middle.millis()));
        }
        rows.add(new Row(Messages.printable(instance), model.name(), kept));
    }

    public String render() {
        List<Row> all = new ArrayList<>(rows);
        for (ActivityModel model : ActivityModel.values()) {
            all.add(total(
                    model.name(),
                    rows.stream()
                            .filter(row -> row.model().equals(model.name()))
                            .toList()));
        }
        all.add(total("all", rows));
        int width = all.stream().mapToInt(row -> row.instance().length()).reduce("instance".length(), Math::max);
        String start = "%-" + width + "s  %-5s";
        StringBuilder text = new StringBuilder(format(start, "instance", "model"));
        solvers.forEach(solver -> text.append(format(CELL, solver, "ms")));
        for (Row row : all) {
            text.append('\n').append(format(start, row.instance(), row.model()));
            for (Outcome outcome : row.outcomes()) {
                text.append(format(CELL, format("%.4f", outcome.share()), format("%.1f", outcome.millis())));
            }
            if (row.outcomes().stream().anyMatch(Outcome::timedOut)) {
                text.append("  *");
            }
        }
        return text + "\n\n" + conclusion();
    }

    private String conclusion() {
        StringBuilder text = new StringBuilder("Under each solver is its share of the optimum.\n");
        Outcome ilp = sum(Contestant.ILP, rows);
        if (ilp.timedOut()) {
            text.append("* ilp reached its limit, so shares are of its proven bound.\n");
        }
        if (solvers.contains(Contestant.AUTO)) {
            text.append(format(
                    "auto took %.3f of ilp's time.\n",
                    sum(Contestant.AUTO, rows).millis() / ilp.millis()));
        }
        return text.toString();
    }

    private Row total(String model, List<Row> parts) {
        return new Row(
                TOTAL, model, solvers.stream().map(solver -> sum(solver, parts)).toList());
    }

    private Outcome sum(Contestant solver, List<Row> parts) {
        List<Outcome> own = parts.stream()
                .map(row -> row.outcomes().get(solvers.indexOf(solver)))
                .toList();
        return new Outcome(
                solver,
                own.stream().mapToDouble(Outcome::score).sum(),
                own.stream().mapToDouble(Outcome::bound).sum(),
                own.stream().allMatch(Outcome::optimal),
                own.stream().mapToDouble(Outcome::millis).sum());
    }

    @SuppressWarnings("AnnotateFormatMethod") // One pattern is built at run time, to fit the names.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}

package dev.wayside.research.evaluate;

import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.research.contest.Contestant;
import dev.wayside.research.contest.Outcome;
import dev.wayside.research.contest.Quartiles;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Box plots of run time and of the share of the optimum: a panel for each model, and in it a group for each scale. */
public final class Chart {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 776;
    private static final int MARGIN = 20;
    private static final int LEFT = 76;
    private static final int PANEL_WIDTH = 276;
    private static final int PANEL_GAP = 18;
    private static final int PANEL_HEIGHT = 210;
    private static final int BOX_WIDTH = 11;
    private static final int BOX_PITCH = 15;
    private static final String MUTED = "fill=\"#555\"";
    private static final String CENTRED = "text-anchor=\"middle\"";

    private final Results results;
    private final Svg svg;

    private Chart(Results results, Svg svg) {
        this.results = results;
        this.svg = svg;
    }

    public static String draw(Results results, String title, String conditions) {
        Svg svg = new Svg(WIDTH, HEIGHT, title);
        svg.text(MARGIN, 32, "font-size=\"18\" font-weight=\"bold\"", title);
        svg.text(MARGIN, 52, MUTED, conditions);
        Chart chart = new Chart(results, svg);
        List<Outcome> all = results.all().toList();
        Quartiles times = Quartiles.of(all, Outcome::millis);
        chart.legend(80);
        chart.row(142, "Run time", Axis.ofMillis(times.min(), times.max()), Outcome::millis);
        chart.row(
                438,
                "Share of the optimum",
                Axis.ofShares(Quartiles.of(all, Outcome::share).min()),
                Outcome::share);
        chart.sizes(702);
        svg.text(MARGIN, HEIGHT - 16, MUTED, results.timeouts());
        return svg.finish();
    }

    private void legend(double y) {
        double x = MARGIN;
        for (Contestant solver : results.solvers()) {
            svg.rect(x, y - 10, BOX_WIDTH, BOX_WIDTH, boxStyle(solver));
            svg.text(x + 17, y, "font-size=\"13\"", solver.toString());
            x += 42 + 6.5 * solver.toString().length();
        }
        svg.text(
                WIDTH - MARGIN,
                y,
                "text-anchor=\"end\" " + MUTED,
                "Box: quartiles and median. Whiskers: least and most.");
    }

    private void row(double top, String heading, Axis axis, ToDoubleFunction<Outcome> measure) {
        svg.text(MARGIN, top - 28, "font-size=\"14\" font-weight=\"bold\"", heading);
        double bottom = top + PANEL_HEIGHT;
        double left = LEFT;
        for (ActivityModel model : ActivityModel.values()) {
            svg.text(left + PANEL_WIDTH / 2.0, top - 10, CENTRED + " font-weight=\"bold\"", model.name());
            for (int tick = 0; tick < axis.ticks().size(); tick++) {
                double y = bottom - PANEL_HEIGHT * tick / (axis.ticks().size() - 1.0);
                svg.line(left, y, left + PANEL_WIDTH, y, tick == 0 ? "stroke=\"#888\"" : "stroke=\"#e2e2e2\"");
                if (model == ActivityModel.AM1) {
                    svg.text(
                            left - 8,
                            y + 4,
                            "text-anchor=\"end\" " + MUTED,
                            axis.ticks().get(tick));
                }
            }
            double groupWidth = (double) PANEL_WIDTH / Scale.values().length;
            double centre = left + groupWidth / 2;
            for (Scale scale : Scale.values()) {
                svg.text(centre, bottom + 18, CENTRED, scale.toString());
                double x = centre - BOX_PITCH * (results.solvers().size() - 1) / 2.0;
                for (Contestant solver : results.solvers()) {
                    Quartiles spread = Quartiles.of(results.of(scale, model, solver), measure);
                    box(
                            x,
                            spread,
                            solver,
                            value -> bottom - PANEL_HEIGHT * axis.height().applyAsDouble(value));
                    x += BOX_PITCH;
                }
                centre += groupWidth;
            }
            left += PANEL_WIDTH + PANEL_GAP;
        }
    }

    private void box(double x, Quartiles spread, Contestant solver, DoubleUnaryOperator y) {
        String stroke = "stroke=\"" + colour(solver) + "\"";
        double left = x - BOX_WIDTH / 2.0;
        double lower = y.applyAsDouble(spread.lower());
        double median = y.applyAsDouble(spread.median());
        double upper = y.applyAsDouble(spread.upper());
        svg.line(x, y.applyAsDouble(spread.min()), x, lower, stroke);
        svg.line(x, upper, x, y.applyAsDouble(spread.max()), stroke);
        svg.rect(left, upper, BOX_WIDTH, lower - upper, boxStyle(solver));
        svg.line(left, median, left + BOX_WIDTH, median, stroke + " stroke-width=\"3\"");
    }

    private void sizes(double top) {
        double y = top;
        for (Scale scale : Scale.values()) {
            svg.text(MARGIN, y, "font-weight=\"bold\"", scale.toString());
            svg.text(
                    LEFT,
                    y,
                    MUTED,
                    "On average a path has " + describe(results.labels(scale), "labels") + " and "
                            + describe(results.conflicts(scale), "conflicts") + ".");
            y += 17;
        }
    }

    private static String describe(Quartiles counts, String things) {
        return String.format(Locale.ROOT, "%,.0f %s (at most %,.0f)", counts.mean(), things, counts.max());
    }

    private static String boxStyle(Contestant solver) {
        return "fill=\"" + colour(solver) + "\" fill-opacity=\"0.4\" stroke=\"" + colour(solver) + "\"";
    }

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static String colour(Contestant solver) {
        return switch (solver) {
            case GREEDY -> "#e69f00";
            case SEARCH -> "#009e73";
            case DP -> "#cc79a7";
            case AUTO -> "#0072b2";
            case ILP -> "#333333";
        };
    }
}

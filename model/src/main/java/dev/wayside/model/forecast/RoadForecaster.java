package dev.wayside.model.forecast;

import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.PathBuilder;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Series;
import dev.wayside.model.geometry.Vectors;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Preview;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Forecasts along the roads, as far as the path is likely to be right. Where a junction leaves that in doubt, the
 * forecast ends, so that no label is chosen for one branch alone.
 *
 * <p>It lists the paths that pass the vehicle, from a little behind it to a little ahead, and weighs each by how often
 * drivers take it and how well it explains the vehicle's motion. Starting behind keeps a junction open that the vehicle
 * seems just to have passed. It keeps nothing from fix to fix, so a wrong match never lingers.
 */
public final class RoadForecaster implements Forecaster {
    /** Paths start this far behind the vehicle. */
    private static final double BEHIND_METRES = 5;

    /** A path ends where it has become less likely than this. */
    private static final double LEAST_CONFIDENCE = 0.45;

    /** The same, past the evidence of the vehicle's motion. */
    private static final double LEAST_CONFIDENCE_BEYOND = 0.34;

    /** Of two roads side by side, the larger is slightly likelier. */
    private static final double START_COST_PER_RANK = 0.1;

    /** Metres round the place behind the vehicle in which a path may start. */
    private static final double SEARCH_METRES = 22;

    /** The evidence of the vehicle's motion reaches about this far ahead. */
    private static final double MATCHED_METRES = 35;

    /** Bounds the work where roads are tangled. */
    private static final double LEAST_PROBABILITY = 0.003;

    /** For each starting edge, so that no road crowds out another. */
    private static final int MOST_PATHS = 32;

    private static final int MOST_EDGES = 400;

    /** Further ahead, a longer forecast costs more and scores no more. */
    private static final double LONGEST_SECONDS = 16;

    private final RoadGraph roads;

    public RoadForecaster(RoadGraph roads) {
        this.roads = roads;
    }

    @Override
    public Forecast forecast(Preview preview, double seconds) {
        PathBuilder camera = PathBuilder.continuing(preview.arcs());
        List<RoadMatch> matches = matches(camera.pose(), preview);
        RoadMatch best = matches.stream()
                .max(Comparator.comparingDouble(RoadMatch::likelihood))
                .orElse(null);
        if (best == null || !(best.likelihood() > 0)) {
            return Forecast.NONE;
        }
        double speed = Math.max(LEAST_CRUISE, preview.speed());
        double ahead = Math.min(seconds, LONGEST_SECONDS);
        RouteLine line = likelyPart(
                        best,
                        matches,
                        best.progress()
                                + speed * ahead * Mercator.scale(camera.pose().y()))
                .toLine();
        if (line == null || line.length() <= best.progress()) {
            return Forecast.NONE;
        }
        new RouteForecaster(new RouteTracker(line, best.progress())).extend(camera, speed, ahead);
        return new Forecast(camera.arcs(), true);
    }

    private List<RoadMatch> matches(Pose pose, Preview preview) {
        double scale = Mercator.scale(pose.y());
        Pose behind = pose.advance(-BEHIND_METRES * scale, 0);
        double sin = Series.sin(pose.bearing());
        double cos = Series.cos(pose.bearing());
        List<RoadMatch> matches = new ArrayList<>();
        roads.forEachEdgeNear(behind.x(), behind.y(), SEARCH_METRES * scale, (source, edge) -> {
            double into = crossing(source, edge, behind, sin, cos, SEARCH_METRES * scale);
            if (Double.isNaN(into)) {
                return;
            }
            double enough = into + (BEHIND_METRES + MATCHED_METRES) * scale;
            Deque<RoadPath> growing = new ArrayDeque<>(List.of(RoadPath.startingWith(roads, source, edge)));
            int most = matches.size() + MOST_PATHS;
            for (int steps = 0; !growing.isEmpty() && matches.size() < most; steps++) {
                RoadPath path = growing.removeLast();
                List<RoadPath> next = path.metres() >= enough || steps >= MOST_EDGES ? List.of() : path.continuations();
                next.stream()
                        .filter(longer -> longer.probability() >= LEAST_PROBABILITY)
                        .forEach(growing::add);
                RoadMatch match = next.isEmpty()
                        ? RoadMatch.of(
                                path,
                                StrictMath.exp(-START_COST_PER_RANK
                                        * roads.road(edge).rank().level()),
                                pose,
                                preview)
                        : null;
                if (match != null) {
                    matches.add(match);
                }
            }
        });
        return matches;
    }

    /**
     * How far along the edge it crosses the line through a pose that is square to its bearing, forwards and within
     * reach; or NaN. So each road counts once.
     */
    private double crossing(int source, int edge, Pose pose, double sin, double cos, double reach) {
        double east = Mercator.wrap(roads.x(source) - pose.x());
        double north = roads.y(source) - pose.y();
        double dx = roads.east(source, edge);
        double dy = roads.north(source, edge);
        double share = -(east * sin + north * cos) / (dx * sin + dy * cos);
        boolean crosses = dx * sin + dy * cos > 0
                && share >= 0
                && share < 1
                && Vectors.length(east + share * dx, north + share * dy) <= reach;
        return crosses ? share * Vectors.length(dx, dy) : Double.NaN;
    }

    /** The best path, cut where too many of the others leave it, or continued while that stays unlikely. */
    private RoadPath likelyPart(RoadMatch best, List<RoadMatch> matches, double enough) {
        double total = matches.stream().mapToDouble(RoadMatch::likelihood).sum();
        RoadPath path = best.path();
        double confidence = shareOf(path, matches) / total;
        for (RoadPath shorter = path.before();
                confidence < LEAST_CONFIDENCE && shorter != null && shorter.metres() > best.progress();
                shorter = path.before()) {
            path = shorter;
            confidence = shareOf(path, matches) / total;
        }
        double least = LEAST_CONFIDENCE_BEYOND * path.probability() / confidence;
        for (int edges = 0;
                path.metres() >= best.path().metres() && path.metres() < enough && edges < MOST_EDGES;
                edges++) {
            RoadPath next = path.continuations().stream()
                    .max(Comparator.comparingDouble(RoadPath::probability))
                    .orElse(null);
            if (next == null || next.probability() < least) {
                break;
            }
            path = next;
        }
        return path;
    }

    private static double shareOf(RoadPath path, List<RoadMatch> matches) {
        return matches.stream()
                .filter(match -> match.path().uses(path.edge()))
                .mapToDouble(RoadMatch::likelihood)
                .sum();
    }
}

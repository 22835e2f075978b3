package dev.wayside.model.engine;

import dev.wayside.model.geometry.Fingerprint;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.planning.Planner;
import dev.wayside.model.planning.RollingPlanner;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Rejection;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * The label engine for one map and one set of options. It holds nothing of any vehicle, and threads may share it.
 *
 * <p>{@link #vehicle} runs it in the calling thread. A stream processor runs the three stages itself, and keeps their
 * state.
 */
public final class Engine {
    private final SmoothStage smooth;
    private final HorizonStage horizon;
    private final ActivityStage activity;
    private final IntervalStage intervals;
    private final Snapshots snapshots;

    public Engine(LabelIndex labels, Options options) {
        this(labels, RoadGraph.NONE, options);
    }

    /** A vehicle that is on no route is forecast along these roads. */
    public Engine(LabelIndex labels, RoadGraph roads, Options options) {
        this(
                labels,
                roads,
                options,
                options.hindsight() ? Planner.whole(options.solver().solver()) : new RollingPlanner(options.solver()));
    }

    /** With another planner than the options name. */
    public Engine(LabelIndex labels, RoadGraph roads, Options options, Planner planner) {
        smooth = new SmoothStage(options, labels, roads, fingerprint(labels, options));
        horizon = new HorizonStage(labels, options);
        activity = new ActivityStage(labels, options, planner);
        intervals = new IntervalStage(labels);
        snapshots = new Snapshots(labels);
    }

    public Stage<SmoothState, Message, CameraStep> smooth() {
        return smooth;
    }

    public Stage<HorizonState, CameraStep, HorizonStep> horizon() {
        return horizon;
    }

    public Stage<ActivityState, HorizonStep, TripRecord> activity() {
        return activity;
    }

    public Stage<IntervalState, HorizonStep, TripInterval> intervals() {
        return intervals;
    }

    public Snapshots snapshots() {
        return snapshots;
    }

    public VehicleLabeler vehicle(String id, Consumer<TripRecord> records, Consumer<Rejection> rejections) {
        return new VehicleLabeler(this, id, records, rejections);
    }

    private static long fingerprint(LabelIndex labels, Options options) {
        Viewport viewport = options.view().viewport();
        Fingerprint hash = new Fingerprint().add(labels.fingerprint());
        hash.add((long) viewport.width())
                .add((long) viewport.height())
                .add(viewport.zoom())
                .add(viewport.cameraOffset());
        hash.add(viewport.northUp() ? 1L : 0L).add(viewport.padding());
        hash.add(options.view().model().name()).add((long) options.view().maxLabels());
        hash.add(options.solver().name()).add(options.hindsight() ? 1L : 0L);
        for (Duration duration :
                List.of(options.horizon(), options.delay(), options.minShown(), options.gap(), options.reorder())) {
            hash.add(Micros.of(duration));
        }
        // Only where they are in use, so that the trips of a job without them go on after an upgrade.
        if (options.view().isNavigation()) {
            hash.add(viewport.pitch())
                    .add(viewport.leastZoom())
                    .add(viewport.repeatDistance())
                    .add(Micros.of(options.view().lead()));
            Duration returnAfter = options.view().returnAfter();
            hash.add(returnAfter == null ? -1 : Micros.of(returnAfter));
            viewport.keepOut()
                    .forEach(area ->
                            hash.add(area.x()).add(area.y()).add(area.width()).add(area.height()));
        }
        return hash.value();
    }
}

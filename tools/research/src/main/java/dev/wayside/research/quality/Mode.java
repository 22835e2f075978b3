package dev.wayside.research.quality;

import dev.wayside.connectors.InputException;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.planning.Planner;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.smoothing.Route;
import dev.wayside.viewer.compare.Shows;
import dev.wayside.viewer.compare.Span;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** How much of the future the engine knows. The camera is the same in all modes. */
public enum Mode {
    NO_LOOKAHEAD("No lookahead"),
    LIVE("Live"),
    ROADS("Roads"),
    ROADS_AND_RETURNS("Roads, returns after 5 s"),
    WRONG_ROUTE("Wrong route"),
    ROUTE("Route"),
    DELAYED("Delay 30 s"),
    HINDSIGHT("Hindsight");

    /** The modes of the strict model, whose optimum bounds them. Returns can beat it. */
    static final List<Mode> STRICT =
            Stream.of(values()).filter(mode -> mode != ROADS_AND_RETURNS).toList();

    private static final Duration DELAY = Duration.ofSeconds(30);
    private static final Duration RETURN_AFTER = Duration.ofSeconds(5);

    final String title;

    Mode(String title) {
        this.title = title;
    }

    boolean suits(TestDrive drive) {
        return switch (this) {
            case ROUTE, WRONG_ROUTE -> drive.route().size() > 0;
            case ROADS, ROADS_AND_RETURNS -> drive.hasRoads();
            default -> true;
        };
    }

    /** For the strict modes, which have no returns to count. */
    Shows replay(TestDrive drive, LabelIndex labels, View view, Duration minShown) {
        return Shows.of(Span.allIn(records(drive, labels, view, minShown)), 0);
    }

    List<TripRecord> records(TestDrive drive, LabelIndex labels, View view, Duration minShown) {
        Options options = Options.builder()
                .view(
                        this == ROADS_AND_RETURNS
                                ? view.toBuilder().returnAfter(RETURN_AFTER).build()
                                : view)
                .minShown(minShown)
                .delay(this == DELAYED ? DELAY : Duration.ZERO)
                .hindsight(this == HINDSIGHT)
                .build();
        Engine engine = switch (this) {
            case NO_LOOKAHEAD -> new Engine(labels, RoadGraph.NONE, options, Planner.everything());
            case ROADS, ROADS_AND_RETURNS -> new Engine(labels, drive.roads(), options);
            default -> new Engine(labels, options);
        };
        Route route = switch (this) {
            case ROUTE -> drive.route();
            case WRONG_ROUTE -> drive.wrongRoute();
            default -> Route.NONE;
        };
        return drive.replay(engine, route, Mode::failIfRefused);
    }

    /** Rejected fixes are the same in every mode, and are reported once, with the camera. */
    static void failIfRefused(Rejection rejection) {
        if (rejection.cause() == RejectCause.OVERLOADED) {
            throw new InputException(rejection.detail());
        }
    }
}

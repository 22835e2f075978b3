package dev.wayside.research.quality;

import dev.wayside.connectors.InputException;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.planning.Planner;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.smoothing.Route;
import java.time.Duration;

/** How much of the future the engine knows. The camera is the same in all modes. */
public enum Mode {
    NO_LOOKAHEAD("No lookahead"),
    LIVE("Live"),
    WRONG_ROUTE("Wrong route"),
    ROUTE("Route"),
    DELAYED("Delay 30 s"),
    HINDSIGHT("Hindsight");

    private static final Duration DELAY = Duration.ofSeconds(30);

    final String title;

    Mode(String title) {
        this.title = title;
    }

    boolean suits(TestDrive drive) {
        return drive.route().size() > 0 || (this != ROUTE && this != WRONG_ROUTE);
    }

    public Shows replay(TestDrive drive, LabelIndex labels, View view, Duration minShown) {
        Options options = Options.builder()
                .view(view)
                .minShown(minShown)
                .delay(this == DELAYED ? DELAY : Duration.ZERO)
                .hindsight(this == HINDSIGHT)
                .build();
        Engine engine = this == NO_LOOKAHEAD
                ? new Engine(labels, RoadGraph.NONE, options, Planner.everything())
                : new Engine(labels, options);
        Route route = switch (this) {
            case ROUTE -> drive.route();
            case WRONG_ROUTE -> drive.wrongRoute();
            default -> Route.NONE;
        };
        return Shows.in(drive.replay(engine, route, Mode::failIfRefused));
    }

    /** Rejected fixes are the same in every mode, and are reported once, with the camera. */
    static void failIfRefused(Rejection rejection) {
        if (rejection.cause() == RejectCause.OVERLOADED) {
            throw new InputException(rejection.detail());
        }
    }
}

package dev.wayside.model.engine;

import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.forecast.Forecaster;
import dev.wayside.model.forecast.HedgeForecaster;
import dev.wayside.model.forecast.RoadForecaster;
import dev.wayside.model.forecast.RouteForecaster;
import dev.wayside.model.forecast.RouteLine;
import dev.wayside.model.forecast.RouteTracker;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.FixCleaner;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Preview;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.smoothing.TripCamera;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fixes to arcs: cleans a vehicle's fixes, cuts them into trips and fits each with a camera. */
final class SmoothStage implements Stage<SmoothState, Message, CameraStep> {

    private final Options options;
    private final LabelIndex labels;
    private final long fingerprint;
    private final long gap;
    private final long reorder;
    /** Hindsight needs no forecast. */
    private final double forecastSeconds;

    private final Forecaster alongRoads;

    SmoothStage(Options options, LabelIndex labels, RoadGraph roads, long fingerprint) {
        this.labels = labels;
        alongRoads = roads.edgeCount() == 0 ? Forecaster.NONE : new RoadForecaster(roads);
        this.options = options;
        this.fingerprint = fingerprint;
        gap = Micros.of(options.gap());
        reorder = Micros.of(options.reorder());
        forecastSeconds = options.hindsight() ? 0 : Micros.toSeconds(Micros.of(options.horizon()));
    }

    @Override
    public SmoothState newState() {
        return new SmoothState();
    }

    @Override
    public boolean isEmpty(SmoothState state) {
        return state.isEmpty();
    }

    @Override
    public void process(
            String vehicle,
            SmoothState state,
            Message message,
            Consumer<CameraStep> out,
            Consumer<Rejection> rejected) {
        Trips trips = new Trips(state, out, rejected);
        trips.handOverIfReconfigured();
        if (message instanceof Message.Position position) {
            trips.accept(position.fix());
        } else if (message instanceof Message.RouteChange change) {
            state.comingRoutes.add(change.time(), RouteLine.of(change.route()), true);
        } else if (message instanceof Message.ViewChange change) {
            if (viewWith(change.view(), change.origin(), rejected) != null) {
                state.comingViews.add(
                        change.time(),
                        change.view().equals(ViewOverrides.NONE) ? null : change.view(),
                        change.atOnce());
            }
        } else if (message instanceof Message.PinChange change) {
            acceptPins(change, state, rejected);
        } else if (message instanceof Message.EndOfTrip end) {
            trips.endAt(end.time());
        } else {
            trips.fallSilent();
        }
    }

    private void acceptPins(Message.PinChange change, SmoothState state, Consumer<Rejection> rejected) {
        try {
            Require.that(
                    change.pins().isEmpty() || mayEverShowPins(state, change.time()),
                    "AM1 has no pins, since no label could give way to one");
            state.pins.add(change.time(), Pins.prepare(change.pins()));
        } catch (IllegalArgumentException e) {
            rejected.accept(new Rejection(RejectCause.BAD_PINS, String.valueOf(e.getMessage()), change.origin()));
        }
    }

    /** In the open trip, in the view that is in force at this time, or in any that is announced for later. */
    private boolean mayEverShowPins(SmoothState state, long time) {
        return (state.trip != null && allowsPins(state.trip.view()))
                || state.comingViews.anyFrom(
                        time,
                        state.view,
                        own -> (own != null && own.model() != null
                                        ? own.model()
                                        : options.view().model())
                                .allowsEarlyEnd());
    }

    private static boolean allowsPins(View view) {
        return view.model().allowsEarlyEnd();
    }

    /** Null, after a rejection, if the result is no usable view. */
    private @Nullable View viewWith(ViewOverrides overrides, Origin origin, Consumer<Rejection> rejected) {
        try {
            return options.viewWith(overrides);
        } catch (IllegalArgumentException e) {
            rejected.accept(new Rejection(RejectCause.BAD_VIEW, String.valueOf(e.getMessage()), origin));
            return null;
        }
    }

    /** Leads the cleaner's fixes into the open trip. */
    private final class Trips implements FixCleaner.Listener {
        private final SmoothState state;
        private final Consumer<CameraStep> out;
        private final Consumer<Rejection> rejected;

        /** Whether the fix in hand lies beyond a pending end of trip. */
        private boolean overtaken;

        Trips(SmoothState state, Consumer<CameraStep> out, Consumer<Rejection> rejected) {
            this.state = state;
            this.out = out;
            this.rejected = rejected;
        }

        void accept(Fix fix) {
            // A fix that is already too late must not disturb those that wait.
            if ((reorder == 0 && state.reorder.isEmpty()) || fix.time() <= state.cleaner.lastTime()) {
                clean(fix);
            } else {
                state.reorder.accept(fix, reorder, gap, this::clean);
            }
        }

        void endAt(long time) {
            if (time == Message.EndOfTrip.AT_ONCE) {
                state.reorder.flush(this::clean);
                endAndForget();
            } else if (time > state.cleaner.lastTime()) {
                state.endsAt = time;
            } else if (state.trip == null || state.trip.start() <= time) {
                endAndForget();
            }
        }

        void fallSilent() {
            state.reorder.flush(this::clean);
            if (state.endsAt != null) {
                endAndForget();
            } else {
                state.cleaner.endTrip(EndReason.SILENCE, gap, this);
            }
        }

        private void clean(Fix fix) {
            boolean pastTheEnd = state.endsAt != null && fix.time() > state.endsAt;
            // A date beyond the gap may be wrong, so it ends nothing until cleaning has confirmed it.
            if (pastTheEnd && state.cleaner.lastTime() >= 0 && fix.time() - state.cleaner.lastTime() <= gap) {
                endAndForget();
            }
            overtaken = pastTheEnd && state.endsAt != null;
            state.cleaner.accept(fix, gap, this);
            overtaken = false;
            if (state.endsAt != null && fix.time() == state.endsAt) {
                endAndForget();
            }
        }

        private void endAndForget() {
            state.cleaner.endTrip(EndReason.ENDED, gap, this);
            forgetRoutesUntil(state.cleaner.lastTime());
            state.cleaner = new FixCleaner();
        }

        private void forgetRoutesUntil(long time) {
            state.comingRoutes.takeDue(time);
            state.route = null;
            state.endsAt = null;
        }

        void handOverIfReconfigured() {
            SmoothState.OpenTrip old = state.trip;
            if (old != null && old.fingerprint() != fingerprint) {
                handOver(old, viewAt(state.cleaner.lastTime()));
            }
        }

        /** The old trip ends where its camera does, and the new one takes the camera over without a seam. */
        private SmoothState.OpenTrip handOver(SmoothState.OpenTrip old, View view) {
            out.accept(new CameraStep(
                    old.view(),
                    List.of(),
                    List.of(),
                    Forecast.NONE,
                    EndReason.RECONFIGURED,
                    Origin.UNKNOWN,
                    old.fingerprint() != fingerprint));
            state.trip = new SmoothState.OpenTrip(old.camera(), old.start(), view, fingerprint);
            return state.trip;
        }

        private View viewAt(long time) {
            Schedule.Change<ViewOverrides> due = state.comingViews.takeDue(time);
            state.view = due != null ? due.value() : state.view;
            // Checked again, since the options that it builds on may have changed.
            View own = state.view == null ? null : viewWith(state.view, Origin.UNKNOWN, rejected);
            return own != null ? own : options.view();
        }

        @Override
        public void release(Fix fix) {
            if (state.trip == null && state.endsAt != null && fix.time() > state.endsAt) {
                forgetRoutesUntil(state.endsAt);
            }
            SmoothState.OpenTrip trip = state.trip;
            if (trip == null) {
                trip = new SmoothState.OpenTrip(new TripCamera(), fix.time(), viewAt(fix.time()), fingerprint);
                state.trip = trip;
            }
            if (state.comingViews.isUrgentBy(fix.time())) {
                View view = viewAt(fix.time());
                trip = view.equals(trip.view()) ? trip : handOver(trip, view);
            }
            Schedule.Change<RouteLine> due = state.comingRoutes.takeDue(fix.time());
            if (due != null) {
                RouteLine line = due.value();
                state.route = line == null ? null : new RouteTracker(line);
            }
            View view = trip.view();
            long lead = Micros.of(view.lead());
            TripCamera.Progress progress = trip.camera()
                    .accept(fix, view.viewport(), lead, wayOf(state.route).asGuide());
            if (!progress.arcs().isEmpty()) {
                out.accept(new CameraStep(
                        view,
                        progress.arcs(),
                        pinsAlong(progress.arcs(), view),
                        forecast(trip.camera(), progress.preview(), lead > 0),
                        null,
                        fix.origin(),
                        false));
            }
        }

        private List<PinSet> pinsAlong(List<Arc> arcs, View view) {
            return allowsPins(view) ? state.pins.along(arcs, labels) : List.of();
        }

        private Forecaster wayOf(@Nullable RouteTracker route) {
            return route == null ? alongRoads : new RouteForecaster(route).orElse(alongRoads);
        }

        private Forecast forecast(TripCamera camera, @Nullable Preview preview, boolean leading) {
            if (preview == null || forecastSeconds == 0) {
                return Forecast.NONE;
            }
            // A leading camera's place is a guess, which must not count as the vehicle's progress.
            RouteTracker route = leading && state.route != null ? state.route.copy() : state.route;
            Forecast forecast = wayOf(route).orElse(new HedgeForecaster()).forecast(preview, forecastSeconds);
            return new Forecast(camera.atPresentZoom(forecast.arcs()), forecast.followsAWay());
        }

        @Override
        public void endTrip(EndReason reason) {
            SmoothState.OpenTrip trip = Objects.requireNonNull(state.trip);
            state.trip = null;
            List<Arc> rest = trip.camera().finish(trip.view().viewport());
            out.accept(new CameraStep(
                    trip.view(),
                    rest,
                    pinsAlong(rest, trip.view()),
                    Forecast.NONE,
                    overtaken ? EndReason.ENDED : reason,
                    Origin.UNKNOWN,
                    false));
        }

        @Override
        public void reject(Rejection rejection) {
            rejected.accept(rejection);
        }
    }
}

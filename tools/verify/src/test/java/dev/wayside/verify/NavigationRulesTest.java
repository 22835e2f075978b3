package dev.wayside.verify;

import static dev.wayside.model.engine.TripRecord.HideReason.BLOCKED;
import static dev.wayside.model.engine.TripRecord.HideReason.LEFT;
import static dev.wayside.model.engine.TripRecord.ShowReason.ENTERED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.verify.Fault.Kind;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule of a pitched or zooming view, kept and just broken. */
class NavigationRulesTest {
    /** At this pitch and the default height, the distance ratio grows by 1 in 1,440 flat pixels. */
    private static final double PITCH = 30;

    private static final double EYE = 1440;
    private static final double COS = Math.cos(Math.toRadians(PITCH));
    private static final View PITCHED = view(Viewport.builder().pitch(PITCH));
    private static final View ZOOMING = view(Viewport.builder().autoZoom(14.0));

    private static View view(Viewport.Builder screen) {
        return View.builder().viewport(screen.build()).build();
    }

    private static List<Kind> kinds(List<TripRecord> records) {
        return Verifier.faultsOf(records).stream().map(Fault::kind).toList();
    }

    private static List<String> causes(List<TripRecord> records) {
        return Verifier.faultsOf(records).stream().map(Fault::cause).toList();
    }

    /** North at 100 pixels a second, with the label shown from one flat distance ahead to another. */
    private static List<TripRecord> pass(View view, double dy, double minZoom, double shownAt, double hiddenAt) {
        TripScript trip = new TripScript(view).arc(100, 10_000, 0);
        return trip.show(50 - shownAt / 100, trip.label("a", 0, 5000, 0, dy, minZoom), ENTERED, null)
                .hide(50 - hiddenAt / 100, "a", LEFT, null)
                .end();
    }

    private static double flatAhead(double screenY) {
        return screenY / (COS - screenY / EYE);
    }

    /** Takes the values at which the label truly enters and leaves, which fall with time. */
    private static void assertEdges(
            BiFunction<Double, Double, List<TripRecord>> trip,
            double enters,
            String outside,
            double leaves,
            String past) {
        assertThat(causes(trip.apply(enters, leaves))).isEmpty();
        assertThat(kinds(trip.apply(enters - 0.5, leaves + 0.5))).containsExactly(Kind.UNEXPLAINED, Kind.UNEXPLAINED);
        assertThat(causes(trip.apply(enters + 0.5, leaves)))
                .hasSize(2)
                .last()
                .asString()
                .contains(outside);
        assertThat(causes(trip.apply(enters, leaves - 0.5)))
                .hasSize(2)
                .first()
                .asString()
                .contains(past);
    }

    @Test
    void theViewportsEdgesAreSeenInPerspective() {
        assertEdges(
                (from, to) -> pass(PITCHED, 0, 0, from, to), flatAhead(240), "viewport", flatAhead(-250), "viewport");
    }

    @Test
    void theDistanceRatioHasLimits() {
        // These offsets keep the box on the screen while its anchor is far beyond it.
        assertEdges((from, to) -> pass(PITCHED, -900, 0, from, to), 3 * EYE, "over 4", flatAhead(650), "viewport");
        assertEdges(
                (from, to) -> pass(PITCHED, 3700, 0, from, to), flatAhead(-3460), "viewport", -0.75 * EYE, "under 1/4");
    }

    @Test
    void theDistanceNeedsSpareZoom() {
        double farthest = (Math.pow(2, 0.125) - 1) * EYE;
        assertEdges(
                (from, to) -> pass(PITCHED, 0, 15.875, from, to),
                farthest,
                "too far away",
                flatAhead(-250),
                "viewport");
        assertEdges((from, to) -> pass(PITCHED, 0, 16, from, to), 0, "too far away", flatAhead(-250), "viewport");
    }

    @Test
    void keepOutAreasCountFromTheTopLeft() {
        View view = view(Viewport.builder()
                .cameraOffset(40)
                .keepOut(List.of(new KeepOut(300, 0, 30, 100), new KeepOut(350, 400, 200, 80))));
        assertEdges((from, to) -> pass(view, 0, 0, from, to), 170, "keep-out", -120, "keep-out");
    }

    @Test
    void aKeepOutAreaIsFoundInMidArcAndEndsAPresence() {
        View view = view(Viewport.builder().keepOut(List.of(new KeepOut(330, 240, 1, 1))));
        assertThat(causes(pass(view, 0, 0, 240, -250))).containsExactly("it is shown in a keep-out area");

        TripScript trip = new TripScript(view).arc(10, 100, 0);
        Label label = trip.label("a", 0, 50);
        assertThat(kinds(trip.showFromStart(label)
                        .hide(5, "a", LEFT, null)
                        .show(6.1, label, ENTERED, null)
                        .end("a")))
                .isEmpty();
    }

    /** Out from 16 to 15 in 10 s, after 10 s of rest, and in again. */
    private static List<TripRecord> zoomOutAndIn(double minZoom, double hidden, double shown) {
        TripScript trip = new TripScript(ZOOMING)
                .arc(10, 0, 0, 16, 0)
                .arc(10, 0, 0, 16, -1)
                .arc(10, 0, 0, 15, 1)
                .arc(10, 0, 0, 16, 0);
        Label label = trip.label("a", 0, 0, 0, 0, minZoom);
        return trip.showFromStart(label)
                .hide(hidden, "a", LEFT, null)
                .show(shown, label, ENTERED, null)
                .end("a");
    }

    @Test
    void aLabelComesAndGoesAtItsMinZoom() {
        assertThat(kinds(zoomOutAndIn(15.5, 15, 25))).isEmpty();
        assertThat(kinds(zoomOutAndIn(15.5, 14.999, 25.001))).containsExactly(Kind.UNEXPLAINED, Kind.UNEXPLAINED);
        assertThat(causes(zoomOutAndIn(15.5, 15.001, 25))).contains("it is shown below its min_zoom");
    }

    @Test
    void aZoomThatRestsOnTheMinZoomExplainsNothing() {
        assertThat(kinds(zoomOutAndIn(16, 10, 30))).isEmpty();
        assertThat(kinds(zoomOutAndIn(16, 9, 31))).containsExactly(Kind.UNEXPLAINED, Kind.UNEXPLAINED);
        assertThat(kinds(zoomOutAndIn(16, 32, 33))).contains(Kind.FLICKER);
    }

    @Test
    void zoomingOutBringsLabelsIntoConflict() {
        BiFunction<Double, Double, List<Kind>> blockedAt = (time, change) -> {
            TripScript trip = new TripScript(ZOOMING).arc(10, 0, 0, 16, change);
            trip.showFromStart(trip.label("a", 0, 0), trip.label("b", 80, 0));
            return kinds(trip.hide(time, "b", BLOCKED, "a").end("a"));
        };
        assertThat(blockedAt.apply(5.0, -2.0)).isEmpty();
        assertThat(blockedAt.apply(4.99, -2.0)).containsExactly(Kind.UNEXPLAINED);
        assertThat(blockedAt.apply(5.01, -2.0)).containsExactly(Kind.OVERLAP, Kind.UNEXPLAINED);
    }

    @Test
    void theZoomGoesOnWhereItEnded() {
        assertThat(causes(new TripScript(ZOOMING)
                        .arc(1, 0, 0, 16, -0.1)
                        .arc(1, 0, 0, 15.901, 0)
                        .end()))
                .containsExactly("the zoom jumps from 15.900000 to 15.901000");
        assertThat(kinds(new TripScript(ZOOMING)
                        .arc(1, 0, 0, 16, -0.1)
                        .arc(1, 0, 0)
                        .end()))
                .containsExactly(Kind.CAMERA);
        assertThat(causes(new TripScript(ZOOMING).arc(1, 0, 0, 16, 1e9).end()))
                .first()
                .asString()
                .contains("zoom");
    }

    /** The padding is set so that the nearest approach, wherever in the arc it is, just keeps or just breaks it. */
    @Test
    void findsTheGrazingContactsThatDenseSamplingFinds() {
        Random random = new Random(1);
        int inMidArc = 0;
        for (int round = 0; round < 300; round++) {
            double[] places = random.doubles(4, -120, 120).toArray();
            Sweep sweep = new Sweep(
                    random.nextDouble(-60, 60),
                    random.nextDouble(-2, 2),
                    random.nextDouble(-1, 0),
                    random.nextBoolean());
            DoubleUnaryOperator gap = share -> {
                double[] a = sweep.draw(places[0], places[1], share);
                double[] b = sweep.draw(places[2], places[3], share);
                return Math.max(Math.abs(a[0] - b[0]) - 40, Math.abs(a[1] - b[1]) - 10);
            };
            double least = IntStream.rangeClosed(0, 20_000)
                    .mapToDouble(i -> gap.applyAsDouble(i / 20_000.0))
                    .min()
                    .orElseThrow();
            if (least > 0.01) {
                assertThat(sweep.faults(places, least - 0.01))
                        .as("round " + round)
                        .doesNotContain(Kind.OVERLAP);
                assertThat(sweep.faults(places, least + 0.03))
                        .as("round " + round)
                        .contains(Kind.OVERLAP);
                inMidArc += least + 0.03 < Math.min(gap.applyAsDouble(0), gap.applyAsDouble(1)) ? 1 : 0;
            }
        }
        assertThat(inMidArc).isGreaterThan(30);
    }

    /** One arc in a pitched view. */
    private record Sweep(double length, double turn, double zoomChange, boolean northUp) {
        double[] draw(double east, double north, double share) {
            double bearing = turn * share;
            double x = east - length / turn * (1 - Math.cos(bearing));
            double y = north - length / turn * Math.sin(bearing);
            double up = northUp ? 0 : bearing;
            double scale = Math.pow(2, zoomChange * share);
            double ahead = scale * (x * Math.sin(up) + y * Math.cos(up));
            double ratio = 1 + ahead / EYE;
            return new double[] {scale * (x * Math.cos(up) - y * Math.sin(up)) / ratio, ahead * COS / ratio};
        }

        List<Kind> faults(double[] places, double padding) {
            TripScript trip = new TripScript(view(Viewport.builder()
                            .pitch(PITCH)
                            .autoZoom(14.0)
                            .northUp(northUp)
                            .padding(padding)))
                    .arc(1, length, Math.toDegrees(turn), 16, zoomChange);
            trip.showFromStart(trip.label("a", places[0], places[1]), trip.label("b", places[2], places[3]));
            return kinds(trip.end("a", "b"));
        }
    }
}

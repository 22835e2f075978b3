package dev.wayside.research.receivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** What the engine makes of some fixes. Lengths are metres on the ground. */
record Ride(List<Arc> arcs, int trips, List<Rejection> rejections) {
    static Ride of(List<Fix> fixes) {
        List<TripRecord> records = new ArrayList<>();
        List<Rejection> rejections = new ArrayList<>();
        VehicleLabeler labeler =
                new Engine(LabelIndex.of(List.of()), Options.DEFAULT).vehicle("car", records::add, rejections::add);
        fixes.forEach(fix -> labeler.accept(new Message.Position(fix)));
        labeler.accept(new Message.EndOfTrip());
        assertThat(Verifier.faultsOf(records)).isEmpty();
        return new Ride(
                records.stream()
                        .filter(TripRecord.Camera.class::isInstance)
                        .map(record -> ((TripRecord.Camera) record).arc())
                        .toList(),
                (int) records.stream()
                        .filter(TripRecord.TripStart.class::isInstance)
                        .count(),
                rejections);
    }

    static Coordinate placeOf(Fix fix) {
        return new Coordinate(Mercator.x(fix.lon()), Mercator.y(fix.lat()));
    }

    static double speedOf(Arc arc) {
        return Math.abs(arc.length()) / Mercator.scale(arc.from().y()) / Micros.toSeconds(arc.end() - arc.start());
    }

    /** NaN outside the trips. */
    double offsetFrom(Fix fix) {
        return arcs.stream()
                .filter(arc -> arc.start() <= fix.time() && fix.time() <= arc.end())
                .map(arc -> arc.poseAt(fix.time()))
                .mapToDouble(
                        pose -> placeOf(fix).distance(new Coordinate(pose.x(), pose.y())) / Mercator.scale(pose.y()))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The farthest that the camera gets outside the hull of the fixes that it had used by then. */
    double farthestFrom(List<Fix> fixes) {
        double farthest = 0;
        int known = 1;
        Set<Origin> rejected = rejections.stream().map(Rejection::origin).collect(Collectors.toSet());
        List<Fix> used =
                fixes.stream().filter(fix -> !rejected.contains(fix.origin())).toList();
        for (Arc arc : arcs) {
            while (known < used.size() - 1 && used.get(known - 1).time() < arc.end()) {
                known++;
            }
            Geometry hull = new ConvexHull(
                            used.subList(0, known + 1).stream()
                                    .map(Ride::placeOf)
                                    .toArray(Coordinate[]::new),
                            new GeometryFactory())
                    .getConvexHull();
            for (Pose pose : List.of(arc.poseAt((arc.start() + arc.end()) / 2), arc.to())) {
                farthest = Math.max(
                        farthest,
                        hull.distance(hull.getFactory().createPoint(new Coordinate(pose.x(), pose.y())))
                                / Mercator.scale(pose.y()));
            }
        }
        return farthest;
    }

    double degreesTurnedFrom(long time) {
        return Math.toDegrees(arcs.stream()
                .filter(arc -> arc.start() >= time)
                .mapToDouble(arc -> Math.abs(arc.turn()))
                .sum());
    }

    double topSpeed() {
        return arcs.stream().mapToDouble(Ride::speedOf).max().orElse(0);
    }
}

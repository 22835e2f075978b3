package dev.wayside.research.quality;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.simulate.SimulatedDrive;
import dev.wayside.research.simulate.SimulatedDrive.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A drive to measure.
 *
 * @param truth where the vehicle really was, or empty if that is not known
 * @param route its planned route, or {@link Route#NONE}
 * @param roads what the modes with roads are given, or {@link RoadGraph#NONE}
 */
public record TestDrive(List<Fix> fixes, List<Truth> truth, Route route, RoadGraph roads) {
    public TestDrive(List<Fix> fixes, List<Truth> truth, Route route) {
        this(fixes, truth, route, RoadGraph.NONE);
    }

    public static TestDrive of(SimulatedDrive drive) {
        return new TestDrive(drive.fixes(), drive.truth(), drive.route());
    }

    public TestDrive on(RoadGraph given) {
        return new TestDrive(fixes, truth, route, given);
    }

    boolean hasRoads() {
        return roads.edgeCount() > 0;
    }

    /** The first third of the route's points, and then the rest turned right by a right angle. */
    Route wrongRoute() {
        int fork = route.size() / 3;
        double forkX = Mercator.x(route.lon(fork));
        double forkY = Mercator.y(route.lat(fork));
        double[] lonLat = new double[2 * route.size()];
        for (int i = 0; i < route.size(); i++) {
            double east = Mercator.wrap(Mercator.x(route.lon(i)) - forkX);
            double north = Mercator.y(route.lat(i)) - forkY;
            lonLat[2 * i] = i <= fork ? route.lon(i) : Mercator.lon(forkX + north);
            lonLat[2 * i + 1] = i <= fork ? route.lat(i) : Mercator.lat(forkY - east);
        }
        return Route.of(lonLat);
    }

    /** What the engine publishes for this drive when it is told of that route. */
    List<TripRecord> replay(Engine engine, Route told, Consumer<Rejection> rejections) {
        List<TripRecord> records = new ArrayList<>();
        VehicleLabeler vehicle = engine.vehicle("benchmark", records::add, rejections);
        if (told.size() > 0) {
            vehicle.accept(new Message.RouteChange(fixes.get(0).time(), told));
        }
        fixes.forEach(fix -> vehicle.accept(new Message.Position(fix)));
        vehicle.accept(new Message.EndOfTrip());
        return records;
    }
}

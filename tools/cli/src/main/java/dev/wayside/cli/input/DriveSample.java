package dev.wayside.cli.input;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.model.engine.Message;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Route;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** Some fixes from all over the drives, which tell whether a route or labels belong to them. */
public final class DriveSample {
    private static final int SIZE = 500;
    private static final double NEAR_METRES = 1000;

    private List<Coordinate> places = new ArrayList<>();
    private long seen;
    private long stride = 1;

    private DriveSample() {}

    static DriveSample of(Drives drives) {
        DriveSample sample = new DriveSample();
        drives.forEach(sample::offer);
        return sample;
    }

    /** A sample for each of these vehicles, in their order. */
    public static Map<String, DriveSample> ofEach(Drives drives, List<String> vehicles) {
        Map<String, DriveSample> samples = new LinkedHashMap<>();
        vehicles.forEach(vehicle -> samples.put(vehicle, new DriveSample()));
        for (VehicleMessage next : drives) {
            DriveSample sample = samples.get(next.vehicle());
            if (sample != null) {
                sample.offer(next);
            }
        }
        return samples;
    }

    /** Drops every other place whenever the sample is full, so that it stays evenly spread. */
    private void offer(VehicleMessage next) {
        if (next.message() instanceof Message.Position position && seen++ % stride == 0) {
            Fix fix = position.fix();
            if (Mercator.covers(fix.lon(), fix.lat())) {
                places.add(new Coordinate(Mercator.x(fix.lon()), Mercator.y(fix.lat())));
            }
            if (places.size() == SIZE) {
                places = IntStream.range(0, SIZE / 2)
                        .mapToObj(i -> places.get(2 * i))
                        .collect(Collectors.toCollection(ArrayList::new));
                stride *= 2;
            }
        }
    }

    public boolean isNear(LabelIndex labels) {
        return places.stream().anyMatch(place -> hasLabelNear(labels, place.x, place.y));
    }

    public boolean isNearIfSwapped(LabelIndex labels) {
        return places.stream().anyMatch(place -> {
            double lon = Mercator.lat(place.y);
            double lat = Mercator.lon(place.x);
            return Mercator.covers(lon, lat) && hasLabelNear(labels, Mercator.x(lon), Mercator.y(lat));
        });
    }

    private static boolean hasLabelNear(LabelIndex labels, double x, double y) {
        return labels.near(x, y, NEAR_METRES * Mercator.scale(y)).length > 0;
    }

    boolean isNear(Route route) {
        return isNear(route.size(), route::lon, route::lat);
    }

    boolean isNearIfSwapped(Route route) {
        return isNear(route.size(), route::lat, route::lon);
    }

    private boolean isNear(int points, IntToDoubleFunction lon, IntToDoubleFunction lat) {
        for (int i = 1; i < points; i++) {
            double x = Mercator.x(lon.applyAsDouble(i - 1));
            Coordinate from = new Coordinate(0, Mercator.y(lat.applyAsDouble(i - 1)));
            Coordinate to = new Coordinate(
                    Mercator.wrap(Mercator.x(lon.applyAsDouble(i)) - x), Mercator.y(lat.applyAsDouble(i)));
            double reach = NEAR_METRES * Mercator.scale(from.y);
            for (Coordinate place : places) {
                if (Distance.pointToSegment(new Coordinate(Mercator.wrap(place.x - x), place.y), from, to) < reach) {
                    return true;
                }
            }
        }
        return false;
    }
}

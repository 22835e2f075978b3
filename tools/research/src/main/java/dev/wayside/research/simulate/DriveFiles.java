package dev.wayside.research.simulate;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.simulate.SimulatedDrive.Truth;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text forms of a simulated drive. Seven decimals of a degree are about a centimetre. */
public final class DriveFiles {
    private DriveFiles() {}

    public static String fixes(SimulatedDrive drive) {
        return drive.fixes().stream()
                .map(fix -> String.join(",", time(fix.time()), degrees(fix.lat()), degrees(fix.lon())) + "\n")
                .collect(Collectors.joining("", "time,lat,lon\n", ""));
    }

    public static String truth(SimulatedDrive drive) {
        return drive.truth().stream()
                .map(DriveFiles::truthRow)
                .collect(Collectors.joining("", "time,lat,lon,true_speed_mps,true_heading_deg\n", ""));
    }

    public static String route(SimulatedDrive drive) {
        Route route = drive.route();
        return IntStream.range(0, route.size())
                .mapToObj(i -> "[" + degrees(route.lon(i)) + ", " + degrees(route.lat(i)) + "]")
                .collect(Collectors.joining(", ", "{\"type\": \"LineString\", \"coordinates\": [", "]}\n"));
    }

    private static String truthRow(Truth state) {
        Pose pose = state.pose();
        return String.join(
                ",",
                time(state.time()),
                degrees(Mercator.lat(pose.y())),
                degrees(Mercator.lon(pose.x())),
                String.format(Locale.ROOT, "%.2f,%.3f", state.speed(), Angles.compass(pose.bearing())) + "\n");
    }

    private static String time(long micros) {
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS).toString();
    }

    private static String degrees(double value) {
        return String.format(Locale.ROOT, "%.7f", value);
    }
}

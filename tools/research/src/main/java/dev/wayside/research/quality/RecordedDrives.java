package dev.wayside.research.quality;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.connectors.files.CsvTable;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.routes.RouteReader;
import dev.wayside.model.engine.Message;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.simulate.SimulatedDrive.Truth;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a drive with the files that {@code simulate --output} puts beside it, where they exist. */
public final class RecordedDrives {
    private RecordedDrives() {}

    /** The file's name up to its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(\\.osm)?\\.[^.]*(\\.gz)?$", "");
    }

    /** Takes the file, and its fixes as they were loaded by vehicle. */
    public static TestDrive read(Path file, Drives drives) {
        Path truth = file.resolveSibling(stem(file) + ".truth.csv");
        Path route = file.resolveSibling(stem(file) + ".route.geojson");
        return new TestDrive(
                fixes(file, drives),
                Files.exists(truth) ? truth(truth) : List.of(),
                Files.exists(route) ? RouteReader.read(route.toString(), null).get(0) : Route.NONE);
    }

    private static List<Fix> fixes(Path file, Drives drives) {
        List<Fix> fixes = new ArrayList<>();
        Set<String> vehicles = new HashSet<>();

        for (VehicleMessage next : drives) {
            if (vehicles.add(next.vehicle()) && vehicles.size() > 1) {
                throw new InputException(file + ": holds several vehicles; give each drive its own file");
            }
            if (next.message() instanceof Message.Position position) {
                fixes.add(position.fix());
            }
        }
        if (fixes.size() < 2) {
            throw new InputException(file + ": a drive needs at least two usable fixes");
        }
        return fixes;
    }

    private static List<Truth> truth(Path path) {
        List<Truth> truth = new ArrayList<>();
        InputFile.read(path.toString(), StreamOpener.LOCAL, file -> {
            CsvTable table = new CsvTable(file);
            table.require("time", "lat", "lon", "true_speed_mps", "true_heading_deg");
            while (table.next()) {
                try {
                    truth.add(truthRow(table));
                } catch (IllegalArgumentException | DateTimeParseException | ArithmeticException e) {
                    throw file.unusable("line " + table.line() + ": " + e.getMessage());
                }
            }
        });
        return truth;
    }

    private static Truth truthRow(CsvTable table) {
        table.checkShape();
        Instant time = Instant.parse(table.text(table.column("time")).strip());
        double lon = table.number(table.column("lon"));
        double lat = table.number(table.column("lat"));
        Require.that(Mercator.covers(lon, lat), "the position is not on the map");
        double bearing = Math.toRadians(table.number(table.column("true_heading_deg")));
        return new Truth(
                ChronoUnit.MICROS.between(Instant.EPOCH, time),
                new Pose(Mercator.x(lon), Mercator.y(lat), bearing),
                table.number(table.column("true_speed_mps")));
    }
}

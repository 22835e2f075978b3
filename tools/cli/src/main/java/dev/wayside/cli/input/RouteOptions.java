package dev.wayside.cli.input;

import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.connectors.routes.RouteReader;
import dev.wayside.model.smoothing.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The planned route of a command's drives. */
public final class RouteOptions {
    @Option(
            names = "--route",
            paramLabel = "FILE",
            description = "The planned route of every vehicle: GeoJSON, GPX, an encoded polyline, "
                    + "or a router's JSON response.")
    private @Nullable String file;

    @Option(
            names = "--route-precision",
            paramLabel = "5|6",
            description = "The digits of an encoded polyline (default: those that put it along the drives).")
    private @Nullable Integer precision;

    public List<String> files() {
        return file == null ? List.of() : List.of(file);
    }

    /** {@link Route#NONE} if no route was given. Warns of one that does not fit the drives. */
    public Route load(Drives drives, Terminal terminal) {
        if (file == null) {
            if (precision != null) {
                throw new InputException("--route-precision needs --route");
            }
            return Route.NONE;
        }
        List<Route> readings = RouteReader.read(file, precision);
        DriveSample sample = DriveSample.of(drives);
        List<Route> near = readings.stream().filter(sample::isNear).toList();
        if (near.size() == 1) {
            return near.get(0);
        } else if (readings.size() > 1) {
            throw new InputException(file + ": the polyline may have precision 5 or 6, and lies along the drives at "
                    + (near.isEmpty() ? "neither" : "both") + "; say which with --route-precision");
        }
        Route route = readings.get(0);
        terminal.warn(file + ": the route lies nowhere near the drives, so it will not help"
                + (sample.isNearIfSwapped(route) ? "; its latitude and longitude look swapped" : ""));
        return route;
    }
}

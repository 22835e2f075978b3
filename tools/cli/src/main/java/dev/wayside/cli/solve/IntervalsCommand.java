package dev.wayside.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wayside.cli.input.DriveOptions;
import dev.wayside.cli.input.InputReport;
import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.drives.DriveLoader;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.job.CameraOptions;
import dev.wayside.job.LabelOptions;
import dev.wayside.model.engine.CameraStep;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.HorizonState;
import dev.wayside.model.engine.HorizonStep;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.SmoothState;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Timeline;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Rules;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Prints the instance that a replay in hindsight solves. */
@Command(
        name = "intervals",
        header = "Print a drive's interval instance.",
        customSynopsis = "wayside intervals --labels FILE [OPTIONS] DRIVE...",
        description = "Prints presences and conflicts as JSON for solve, in seconds from the trip's start. "
                + "Several trips are laid one after another.",
        footer = {"", "Example:", "  wayside intervals --labels town.osm.pbf commute.gpx > instance.json"})
public final class IntervalsCommand implements Callable<Integer> {
    @ParentCommand
    private RootCommand root;

    @Mixin
    private LabelOptions labelOptions;

    @Mixin
    private DriveOptions driveOptions;

    @Mixin
    private CameraOptions cameraOptions;

    /** @param offset the time in the instance at which the trip starts, in microseconds */
    private record Trip(String vehicle, String id, Timeline timeline, long offset) {
        double seconds(long time) {
            return Micros.toSeconds(time - timeline.start() + offset);
        }

        long nextOffset() {
            return Micros.ofSeconds(Math.ceil(seconds(timeline.end())) + 1);
        }
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = root.terminal();
        Options options = cameraOptions.toOptions(
                Rules.of(ActivityModel.AM3, Rules.NO_CAP), Options.builder().hindsight(true));
        LabelIndex labels = labelOptions.toSource(driveOptions.reading()).load(terminal::warn);
        InputReport report = new InputReport(terminal);
        List<Trip> trips;
        try (Drives drives = driveOptions.load(DriveLoader.Order.BY_VEHICLE, terminal, report);
                Progress progress = terminal.progress("Finding intervals", "fixes", drives.fixCount())) {
            trips = findTrips(new Engine(labels, options), drives, report, progress);
        }
        report.printCounts();
        if (trips.isEmpty()) {
            throw new InputException(
                    "there is no trip: that takes two usable fixes of one vehicle, at most --gap apart");
        } else if (trips.size() > 1) {
            terminal.note("The " + trips.size() + " trips are laid one after another; the field 'trips' says where.");
        }
        if (trips.stream().allMatch(trip -> trip.timeline().presenceCount() == 0)) {
            terminal.warn("no label came into view; check that the labels lie along the drives");
        }
        try (JsonGenerator json = IntervalJson.open(terminal.out())) {
            json.writeStartObject();
            writeTrips(trips, json);
            writePresences(trips, labels, json);
            writeConflicts(trips, labels, json);
            json.writeEndObject();
        }
        return ExitCode.OK;
    }

    /** In hindsight the horizon stage gives one step for each trip, with all its intervals. */
    private static List<Trip> findTrips(Engine engine, Drives drives, InputReport report, Progress progress) {
        List<Trip> trips = new ArrayList<>();
        SmoothState smooth = engine.smooth().newState();
        HorizonState horizon = engine.horizon().newState();
        for (VehicleMessage next : drives) {
            String vehicle = next.vehicle();
            List<CameraStep> steps = new ArrayList<>();
            engine.smooth().process(vehicle, smooth, next.message(), steps::add, report::rejectedOrRefused);
            Consumer<HorizonStep> collect = whole -> trips.add(new Trip(
                    vehicle,
                    whole.trip(),
                    Objects.requireNonNull(whole.timeline()),
                    trips.isEmpty() ? 0 : trips.get(trips.size() - 1).nextOffset()));
            for (CameraStep step : steps) {
                engine.horizon().process(vehicle, horizon, step, collect, report::rejectedOrRefused);
            }
            if (next.message() instanceof Message.EndOfTrip) {
                smooth = engine.smooth().newState();
            } else {
                progress.advance(1);
            }
        }
        return trips;
    }

    private static void writeTrips(List<Trip> trips, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("trips");
        for (Trip trip : trips) {
            Timeline timeline = trip.timeline();
            json.writeStartObject();
            json.writeStringField("vehicle", trip.vehicle());
            json.writeStringField("trip", trip.id());
            IntervalJson.endEntry(json, trip.seconds(timeline.start()), trip.seconds(timeline.end()));
        }
        json.writeEndArray();
    }

    private static void writePresences(List<Trip> trips, LabelIndex labels, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("presences");
        for (Trip trip : trips) {
            Timeline timeline = trip.timeline();
            for (int p = 0; p < timeline.presenceCount(); p++) {
                Label label = labels.label(timeline.label(p));
                json.writeStartObject();
                json.writeStringField("label", label.id());
                json.writeNumberField("weight", label.weight());
                IntervalJson.endEntry(
                        json, trip.seconds(timeline.presenceStart(p)), trip.seconds(timeline.presenceEnd(p)));
            }
        }
        json.writeEndArray();
    }

    private static void writeConflicts(List<Trip> trips, LabelIndex labels, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("conflicts");
        for (Trip trip : trips) {
            Timeline timeline = trip.timeline();
            for (int c = 0; c < timeline.conflictCount(); c++) {
                json.writeStartObject();
                json.writeArrayFieldStart("labels");
                json.writeString(labels.id(timeline.label(timeline.firstPresence(c))));
                json.writeString(labels.id(timeline.label(timeline.secondPresence(c))));
                json.writeEndArray();
                IntervalJson.endEntry(
                        json, trip.seconds(timeline.conflictStart(c)), trip.seconds(timeline.conflictEnd(c)));
            }
        }
        json.writeEndArray();
    }
}

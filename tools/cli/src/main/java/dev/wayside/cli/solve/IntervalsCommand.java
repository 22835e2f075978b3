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
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.HorizonState;
import dev.wayside.model.engine.HorizonStep;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.SmoothState;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Conflict;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.Presences;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Rules;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Prints the instance of whole trips, as a replay in hindsight solves it. */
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
    private record Trip(String vehicle, String id, Intervals intervals, long offset) {
        Presences presences() {
            return intervals.presences();
        }

        double seconds(long time) {
            return Micros.toSeconds(time - presences().start() + offset);
        }

        long nextOffset() {
            return Micros.ofSeconds(Math.ceil(seconds(presences().end())) + 1);
        }
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = root.terminal();
        Options options = cameraOptions.toOptions(
                Rules.of(ActivityModel.AM3, Rules.NO_CAP), Options.builder().horizon(Duration.ZERO));
        LabelIndex labels = labelOptions
                .toSource(driveOptions.reading(), cameraOptions.isNavigationPreset())
                .load(terminal::warn);
        InputReport report = new InputReport(terminal);
        List<Trip> trips;
        try (Drives drives = driveOptions.load(DriveLoader.Order.BY_VEHICLE, terminal, report);
                Progress progress = terminal.progress("Finding intervals", "fixes", drives.fixCount())) {
            trips = findTrips(labels, options, drives, report, progress);
        }
        report.printCounts();
        if (trips.isEmpty()) {
            throw new InputException(
                    "there is no trip: that takes two usable fixes of one vehicle, at most --gap apart");
        } else if (trips.size() > 1) {
            terminal.note("The " + trips.size() + " trips are laid one after another; the field 'trips' says where.");
        }
        if (trips.stream().allMatch(trip -> trip.presences().size() == 0)) {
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

    /** In hindsight the horizon stage gives one window for each trip. The camera is made live, since it may lead. */
    private static List<Trip> findTrips(
            LabelIndex labels, Options options, Drives drives, InputReport report, Progress progress) {
        List<Trip> trips = new ArrayList<>();
        var smooth = new Engine(labels, options).smooth();
        var horizon = new Engine(labels, Options.builder().hindsight(true).build()).horizon();
        SmoothState camera = smooth.newState();
        HorizonState facts = horizon.newState();
        for (VehicleMessage next : drives) {
            Consumer<HorizonStep> wholeTrips = whole -> trips.add(new Trip(
                    next.vehicle(),
                    whole.trip(),
                    whole.window().on(labels).facts().withAllConflicts(),
                    trips.isEmpty() ? 0 : trips.get(trips.size() - 1).nextOffset()));
            smooth.process(
                    next.vehicle(),
                    camera,
                    next.message(),
                    arcs -> horizon.process(next.vehicle(), facts, arcs, wholeTrips, report::rejectedOrRefused),
                    report::rejectedOrRefused);
            if (next.message() instanceof Message.EndOfTrip) {
                camera = smooth.newState();
            } else {
                progress.advance(1);
            }
        }
        return trips;
    }

    private static void writeTrips(List<Trip> trips, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("trips");
        for (Trip trip : trips) {
            Presences presences = trip.presences();
            json.writeStartObject();
            json.writeStringField("vehicle", trip.vehicle());
            json.writeStringField("trip", trip.id());
            IntervalJson.endEntry(json, trip.seconds(presences.start()), trip.seconds(presences.end()));
        }
        json.writeEndArray();
    }

    private static void writePresences(List<Trip> trips, LabelIndex labels, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("presences");
        for (Trip trip : trips) {
            Presences presences = trip.presences();
            for (int p = 0; p < presences.size(); p++) {
                Label label = labels.label(presences.label(p));
                json.writeStartObject();
                json.writeStringField("label", label.id());
                json.writeNumberField("weight", label.weight());
                IntervalJson.endEntry(json, trip.seconds(presences.start(p)), trip.seconds(presences.end(p)));
            }
        }
        json.writeEndArray();
    }

    private static void writeConflicts(List<Trip> trips, LabelIndex labels, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("conflicts");
        for (Trip trip : trips) {
            Presences presences = trip.presences();
            for (Conflict conflict : trip.intervals().conflicts().toList()) {
                json.writeStartObject();
                json.writeArrayFieldStart("labels");
                json.writeString(labels.id(presences.label(conflict.one())));
                json.writeString(labels.id(presences.label(conflict.other())));
                json.writeEndArray();
                IntervalJson.endEntry(json, trip.seconds(conflict.start()), trip.seconds(conflict.end()));
            }
        }
        json.writeEndArray();
    }
}

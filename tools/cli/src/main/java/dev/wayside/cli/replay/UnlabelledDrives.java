package dev.wayside.cli.replay;

import dev.wayside.cli.input.DriveSample;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.LabelIndex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Watches a replay's records for vehicles that drove without being shown a label, and looks for the cause. */
final class UnlabelledDrives implements Consumer<TripRecord> {
    private static final int MAX_NAMED = 10;

    private final Map<String, Boolean> sawLabel = new LinkedHashMap<>();

    @Override
    public void accept(TripRecord record) {
        if (record instanceof TripRecord.TripStart) {
            sawLabel.putIfAbsent(record.vehicle(), false);
        } else if (record instanceof TripRecord.Show) {
            sawLabel.put(record.vehicle(), true);
        }
    }

    void warn(Drives drives, LabelIndex labels, Terminal terminal) {
        List<String> vehicles = drives.vehicles().stream()
                .filter(vehicle -> !sawLabel.getOrDefault(vehicle, true))
                .toList();
        if (vehicles.isEmpty()) {
            return;
        }
        DriveSample.ofEach(drives, vehicles.subList(0, Math.min(MAX_NAMED, vehicles.size())))
                .forEach((vehicle, sample) -> terminal.warn(
                        "vehicle " + Messages.quote(vehicle) + ": no label was shown; " + cause(sample, labels)));
        if (vehicles.size() > MAX_NAMED) {
            terminal.warn("no label was shown to "
                    + Messages.count(vehicles.size() - MAX_NAMED, "more vehicle", "more vehicles"));
        }
    }

    private String cause(DriveSample sample, LabelIndex labels) {
        if (labels.size() == 0) {
            return "there are no labels";
        } else if (sample.isNear(labels)) {
            return "there are labels within 1 km of its drive, so check --zoom, --viewport and the labels' minimum zooms";
        } else if (sample.isNearIfSwapped(labels)) {
            return "latitude and longitude look swapped in its drive"
                    + (sawLabel.containsValue(true) ? "" : " or in the labels");
        }
        return "its drive passes no label, so check that both are of the same area";
    }
}

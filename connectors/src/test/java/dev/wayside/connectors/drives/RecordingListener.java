package dev.wayside.connectors.drives;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Rejection;
import java.util.ArrayList;
import java.util.List;

/** Keeps all that it is told. */
public final class RecordingListener implements DriveLoader.Listener {
    final List<VehicleMessage> read = new ArrayList<>();
    final List<Fix> fixes = new ArrayList<>();
    final List<String> problems = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    @Override
    public void fix(String vehicle, Fix fix) {
        read.add(new VehicleMessage(vehicle, new Message.Position(fix)));
        fixes.add(fix);
    }

    @Override
    public void badRow(Origin origin, String cause) {
        problems.add(origin.position() + ": " + cause);
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }

    @Override
    public void rejected(Rejection rejection) {
        badRow(rejection.origin(), rejection.cause().code());
    }
}

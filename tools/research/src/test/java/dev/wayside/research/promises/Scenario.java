package dev.wayside.research.promises;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Rejection;
import java.util.ArrayList;
import java.util.List;

/** All that one run of the direct engine depends on. */
record Scenario(LabelIndex labels, List<Fix> fixes, Options options) {
    /** The records, and how many of them were out after each fix. */
    record Run(List<TripRecord> records, List<Integer> outAfterFix, List<Rejection> rejections) {}

    Run run() {
        List<TripRecord> records = new ArrayList<>();
        List<Rejection> rejections = new ArrayList<>();
        var vehicle = new Engine(labels, options).vehicle("car", records::add, rejections::add);
        List<Integer> outAfterFix = new ArrayList<>();
        for (Fix fix : fixes) {
            vehicle.accept(new Message.Position(fix));
            outAfterFix.add(records.size());
        }
        vehicle.accept(new Message.EndOfTrip());
        return new Run(records, outAfterFix, rejections);
    }

    Scenario cutAfter(int fix) {
        return new Scenario(labels, fixes.subList(0, fix + 1), options);
    }
}

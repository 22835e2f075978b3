package dev.wayside.connectors.labels;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.smoothing.Fix;
import java.io.PrintStream;
import java.nio.file.Path;

/** The example in docs/using/embedding.md. */
final class EmbeddingExample {
    private EmbeddingExample() {}

    static void run(Path labelFile, PrintStream out) {
        // begin
        LabelIndex labels = LabelFile.at(labelFile).load();
        Engine engine = new Engine(labels, Options.builder().build());
        VehicleLabeler car = engine.vehicle(
                "car",
                record -> {
                    if (record instanceof TripRecord.Show show) {
                        out.println("show " + show.label().text());
                    }
                },
                rejection -> out.println("rejected: " + rejection.cause()));

        long start = 1_717_165_800_000_000L; // microseconds since the epoch
        car.accept(new Message.Position(Fix.of(start, 8.4, 49.0)));
        car.accept(new Message.Position(Fix.of(start + 2_000_000, 8.4, 49.0002)));
        car.accept(new Message.EndOfTrip());
        // end
    }
}

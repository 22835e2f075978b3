package dev.wayside.job;

import dev.wayside.connectors.client.WaysideClient;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.model.geometry.Label;
import java.io.PrintStream;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The example in docs/using/client.md. */
final class ClientExample {
    private ClientExample() {}

    static void follow(String kafka, String activity, String snapshots, PrintStream out, BooleanSupplier running) {
        // begin
        try (WaysideClient client = WaysideClient.builder(new Broker(kafka))
                .topics(activity, snapshots)
                .connect()) {
            while (running.getAsBoolean()) {
                client.poll();
                client.fleet().latestFrame("car-0").ifPresent(frame -> {
                    List<String> texts =
                            frame.labels().stream().map(Label::text).sorted().toList();
                    out.println(frame.time() + " " + texts);
                });
            }
        }
        // end
    }
}

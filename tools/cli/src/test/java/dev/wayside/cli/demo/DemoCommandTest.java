package dev.wayside.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.CommandResult;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.research.simulate.Cars;
import dev.wayside.research.simulate.Town;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemoCommandTest {
    @Test
    void theBatchPassesThroughKafkaAndKeepsThePromises() {
        CommandResult result = CommandResult.of("demo", "--once", "--cars", "4");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("of 4 trips", "all kept", "the same records");
    }

    @Test
    void theCheckFailsIfARecordIsMissing() throws IOException {
        Town town = Town.load(warning -> {});
        Cars fleet = new Cars(town.roads(), 1);
        fleet.dispatch(1_700_000_000_000_000L);
        List<VehicleMessage> messages = fleet.messagesUntil(Long.MAX_VALUE);
        Engine engine = new Engine(town.labels(), Options.DEFAULT);
        BatchCheck check = new BatchCheck(messages, engine, problem -> {});
        Consumer<TripRecord> lossy =
                record -> Stream.of(record).filter(r -> r.seq() != 5).forEach(check);
        VehicleLabeler car = engine.vehicle("car-1", lossy, rejection -> {});
        messages.forEach(message -> car.accept(message.message()));

        StringWriter summary = new StringWriter();
        assertThat(check.summarise(new PrintWriter(summary))).isFalse();
        assertThat(summary.toString()).contains("1 are missing").doesNotContain("all kept");
    }
}

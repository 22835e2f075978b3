package dev.wayside.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Rejection;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirectReplayTest {
    @Test
    void manyThreadsGiveWhatOnePlainLoopDoesInTheSameOrder() {
        Random random = new Random(1);
        Engine engine = new Engine(
                LabelIndex.of(IntStream.range(0, 20)
                        .mapToObj(i -> Label.of(
                                "n" + i,
                                "",
                                random.nextDouble(8.395, 8.405),
                                random.nextDouble(48.997, 49.003),
                                90,
                                16,
                                1))
                        .toList()),
                Options.DEFAULT);
        List<VehicleMessage> messages = new ArrayList<>();
        List<TripRecord> expected = new ArrayList<>();
        List<Rejection> expectedRejections = new ArrayList<>();
        for (int car = 0; car < 80; car++) {
            String id = "car-" + car;
            VehicleLabeler plain = engine.vehicle(id, expected::add, expectedRejections::add);
            int seconds = car % 20 == 0 ? 1023 + car : 1 + random.nextInt(60);
            for (int second = 0; second <= seconds; second++) {
                Fix fix = Fix.of(
                        second * Micros.SECOND,
                        8.4 + 0.002 * Math.sin(car + second / 15.0),
                        second % 50 == 49 ? 91 : 49 + 0.0013 * Math.cos(car + second / 15.0));
                Message message = second < seconds ? new Message.Position(fix) : new Message.EndOfTrip();
                messages.add(new VehicleMessage(id, message));
                plain.accept(message);
            }
        }

        List<TripRecord> records = new ArrayList<>();
        List<Rejection> rejections = new ArrayList<>();
        Terminal quiet = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        new DirectReplay(engine, 4).replay(messages, records::add, rejections::add, quiet.progress("", "", 0));

        assertThat(records).isEqualTo(expected);
        assertThat(rejections).isNotEmpty().isEqualTo(expectedRejections);
    }
}

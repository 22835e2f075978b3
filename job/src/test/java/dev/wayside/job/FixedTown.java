package dev.wayside.job;

import dev.wayside.model.engine.Message;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Labels and a noisy, winding drive that must never change: stored states and records rest on them. */
final class FixedTown {
    static final LabelIndex LABELS = labels();

    private FixedTown() {}

    private static LabelIndex labels() {
        Random random = new Random(11);
        return LabelIndex.of(IntStream.range(0, 60)
                .mapToObj(i -> Label.of(
                        "n" + i,
                        "Place " + i,
                        8.397 + random.nextInt(800) / 1e5,
                        48.998 + random.nextInt(500) / 1e5,
                        60 + random.nextInt(90),
                        16,
                        1 + i % 3))
                .toList());
    }

    static List<Message> drive() {
        Random random = new Random(12);
        List<Message> messages = new ArrayList<>();
        Pose pose = new Pose(Mercator.x(8.4), Mercator.y(49), 1);
        for (int second = 0; second < 40; second++) {
            pose = pose.advance(15, second % 10 > 1 && second % 10 < 7 ? 0.3 : 0);
            messages.add(new Message.Position(Fix.of(
                    (1_704_067_200L + second) * Micros.SECOND,
                    Mercator.lon(pose.x() + 2 * random.nextDouble()),
                    Mercator.lat(pose.y() + 2 * random.nextDouble()))));
        }
        messages.add(new Message.EndOfTrip());
        return messages;
    }
}

package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.json.RecordJsonReader;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.StageChain;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The three stages' state in mid-corner, as format 1 wrote it, with the records up to there. Its files are never
 * written again.
 */
class StateMigrationTest {
    private static final Path STORED = Path.of("src/test/resources/format-1/stages");
    private static final int STORED_AFTER = 16;

    private final List<TripRecord> records = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"live,AM3,0", "delayed,AM3,4500", "am1,AM1,2500"})
    void aTripGoesOnWithEveryPromiseKept(String name, ActivityModel model, int delay) throws IOException {
        goOn(name, new Engine(FixedTown.LABELS, options(model, delay)));

        assertThat(endReasons()).containsExactly(EndReason.ENDED);
    }

    @ParameterizedTest
    @CsvSource({"live,AM3,0", "delayed,AM3,4500", "am1,AM1,2500"})
    void aTripWhoseLabelsAreGoneEndsWithEveryPromiseKept(String name, ActivityModel model, int delay)
            throws IOException {
        goOn(name, new Engine(LabelIndex.of(List.of()), options(model, delay)));

        assertThat(endReasons()).containsExactly(EndReason.RECONFIGURED, EndReason.ENDED);
    }

    private static Options options(ActivityModel model, int delay) {
        return Options.builder()
                .view(View.builder().model(model).build())
                .delay(Duration.ofMillis(delay))
                .build();
    }

    private void goOn(String name, Engine engine) throws IOException {
        Files.readAllLines(STORED.resolve(name + ".jsonl")).forEach(line -> records.add(RecordJsonReader.parse(line)));
        DataInputDeserializer stored = new DataInputDeserializer(Files.readAllBytes(STORED.resolve(name + ".state")));
        StageChain stages = StageChain.CODEC.read(stored, 1);
        assertThat(stored.available()).isZero();
        List<Message> drive = FixedTown.drive();
        for (Message message : drive.subList(STORED_AFTER, drive.size())) {
            // As RocksDB does, from the moment of the restore.
            DataOutputSerializer bytes = new DataOutputSerializer(1024);
            StageChain.CODEC.write(stages, bytes);
            stages = StageChain.CODEC.read(new DataInputDeserializer(bytes.getCopyOfBuffer()), Codec.VERSION);
            stages.accept(engine, "car", message, records::add, rejection -> {}, step -> {});
        }
        assertThat(Verifier.faultsOf(records)).isEmpty();
    }

    private List<EndReason> endReasons() {
        return records.stream()
                .filter(TripRecord.TripEnd.class::isInstance)
                .map(end -> ((TripRecord.TripEnd) end).reason())
                .toList();
    }
}

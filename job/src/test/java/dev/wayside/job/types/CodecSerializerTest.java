package dev.wayside.job.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.model.codec.Codec;
import dev.wayside.model.engine.CameraStep;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.SmoothState;
import dev.wayside.model.engine.Stage;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.smoothing.Fix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.junit.jupiter.api.Test;

class CodecSerializerTest {
    private final TypeSerializer<SmoothState> serializer = JobTypes.SMOOTH_STATE.createSerializer(null);

    private static TypeSerializerSnapshot<SmoothState> stored(String name, int version) throws IOException {
        DataOutputSerializer out = new DataOutputSerializer(64);
        TypeSerializerSnapshot.writeVersionedSnapshot(out, new CodecSnapshot<>(name, version));
        return TypeSerializerSnapshot.readVersionedSnapshot(
                new DataInputDeserializer(out.getCopyOfBuffer()), CodecSerializerTest.class.getClassLoader());
    }

    @Test
    void aCopyIsUntouchedByChangesToTheOriginal() {
        Stage<SmoothState, Message, CameraStep> smooth =
                new Engine(LabelIndex.builder().build(), Options.DEFAULT).smooth();
        SmoothState state = smooth.newState();
        smooth.process(
                "car",
                state,
                new Message.Position(Fix.of(1_700_000_000_000_000L, 8.4, 49)),
                step -> {},
                rejection -> {});

        SmoothState copy = serializer.copy(state);
        smooth.process("car", state, new Message.EndOfTrip(), step -> {}, rejection -> {});

        assertThat(state.hasOpenTrip()).isFalse();
        assertThat(copy.hasOpenTrip()).isTrue();
    }

    @Test
    void olderStateAsksForMigrationAndNewerIsRefused() throws IOException {
        TypeSerializerSnapshot<SmoothState> current = serializer.snapshotConfiguration();

        assertThat(current.resolveSchemaCompatibility(stored("smooth-state", Codec.VERSION))
                        .isCompatibleAsIs())
                .isTrue();
        assertThat(current.resolveSchemaCompatibility(stored("smooth-state", Codec.VERSION - 1))
                        .isCompatibleAfterMigration())
                .isTrue();
        assertThat(current.resolveSchemaCompatibility(stored("horizon-state", Codec.VERSION))
                        .isIncompatible())
                .isTrue();
        assertThatThrownBy(() -> stored("smooth-state", Codec.VERSION + 1))
                .isInstanceOf(SuppressRestartsException.class)
                .cause()
                .hasMessageContaining("reads only up to");
    }

    @Test
    void theRestoredSerializerReadsTheFormOfItsVersion() throws IOException {
        DataInputDeserializer format1 = new DataInputDeserializer(
                Files.readAllBytes(Path.of("src/test/resources/format-1/stages/delayed.state")));

        assertThat(stored("smooth-state", 1)
                        .restoreSerializer()
                        .deserialize(format1)
                        .hasOpenTrip())
                .isTrue();
        new CodecSnapshot<>("horizon-state", 1).restoreSerializer().deserialize(format1);
        new CodecSnapshot<>("activity-state", 1).restoreSerializer().deserialize(format1);

        assertThat(format1.available()).isZero();
    }
}

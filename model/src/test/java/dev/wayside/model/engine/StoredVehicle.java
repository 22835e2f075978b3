package dev.wayside.model.engine;

import dev.wayside.model.codec.Codec;
import dev.wayside.model.smoothing.Rejection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs the stages as a stream processor may: all state and every step goes through its codec each time. */
final class StoredVehicle {
    final List<TripRecord> records = new ArrayList<>();
    final List<Rejection> rejections = new ArrayList<>();
    private final Map<Codec<?>, byte[]> stored = new HashMap<>();

    void accept(Engine engine, Message message) {
        run(
                engine.smooth(),
                SmoothState.CODEC,
                copy(Message.CODEC, message),
                camera -> run(
                        engine.horizon(),
                        HorizonState.CODEC,
                        copy(CameraStep.CODEC, camera),
                        horizon -> run(
                                engine.activity(),
                                ActivityState.CODEC,
                                copy(HorizonStep.CODEC, horizon),
                                records::add)));
    }

    int stateBytes() {
        return stored.values().stream().mapToInt(bytes -> bytes.length).sum();
    }

    private <S, I, O> void run(Stage<S, I, O> stage, Codec<S> codec, I input, Consumer<O> out) {
        byte[] bytes = stored.remove(codec);
        S state = bytes == null ? stage.newState() : read(codec, bytes);
        stage.process("car", state, input, out, rejections::add);
        if (!stage.isEmpty(state)) {
            stored.put(codec, write(codec, state));
        }
    }

    static <T> T copy(Codec<T> codec, T value) {
        return read(codec, write(codec, value));
    }

    private static <T> byte[] write(Codec<T> codec, T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            codec.write(value, new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static <T> T read(Codec<T> codec, byte[] bytes) {
        try {
            return codec.read(new DataInputStream(new ByteArrayInputStream(bytes)), Codec.VERSION);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

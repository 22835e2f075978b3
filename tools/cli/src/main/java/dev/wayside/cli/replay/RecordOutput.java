package dev.wayside.cli.replay;

import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.json.RecordJsonWriter;
import dev.wayside.model.engine.TripRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Where {@code --output} sends the records: {@code -} for standard output, {@code none}, or a file. */
final class RecordOutput {
    private RecordOutput() {}

    /** Refuses a target that would overwrite one of the inputs. */
    static void checkNotAnInput(String option, String target, List<String> inputs) {
        for (String input : inputs) {
            if (!target.equals("-") && !target.equals("none") && isSameFile(Path.of(target), Path.of(input))) {
                throw new InputException(option + " " + target + " would overwrite an input; choose another file");
            }
        }
    }

    /** Runs the producer with the consumer that writes to the target. */
    static void write(String target, Terminal terminal, Consumer<Consumer<TripRecord>> producer) {
        if (target.equals("none")) {
            producer.accept(record -> {});
            return;
        }
        try (OutputStream out = target.equals("-") ? terminal.out() : create(target);
                RecordJsonWriter json = new RecordJsonWriter(out)) {
            producer.accept(json);
        } catch (UncheckedIOException e) {
            throw writeFailure(target, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw writeFailure(target, e);
        }
    }

    static OutputStream create(String target) {
        try {
            return Files.newOutputStream(Path.of(target));
        } catch (IOException e) {
            throw new InputException(target + ": cannot be written: " + Messages.cause(e), e);
        }
    }

    static OperationFailedException writeFailure(String target, IOException e) {
        return new OperationFailedException(target + ": writing failed: " + Messages.cause(e), e);
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return Files.isRegularFile(a) && Files.isSameFile(a, b);
        } catch (IOException e) {
            return false; // A missing input is reported when it is read.
        }
    }
}

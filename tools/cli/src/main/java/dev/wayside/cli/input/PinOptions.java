package dev.wayside.cli.input;

import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.labels.LabelConfig;
import dev.wayside.connectors.labels.LabelSettings;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.connectors.labels.Languages;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.solvers.ActivityModel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The pins of a command's drives. */
public final class PinOptions {
    @Option(
            names = "--pins",
            paramLabel = "FILE",
            description =
                    "Up to 100 labels of every vehicle's own, such as its destination, in any label format. The map's labels yield to them.")
    private @Nullable String file;

    public List<String> files() {
        return file == null ? List.of() : List.of(file);
    }

    /** A bad pin refuses the file, since a driver relies on each. The model is null if it is not known. */
    public List<Label> load(
            Languages languages, ReadOptions reading, @Nullable ActivityModel model, Terminal terminal) {
        if (file == null) {
            return List.of();
        } else if (model != null && !model.allowsEarlyEnd()) {
            throw new InputException(
                    "Invalid option: --pins needs AM2 or AM3, since in AM1 no label can give way to a pin");
        }
        LabelSettings strictly =
                new LabelSettings(languages, LabelConfig.NONE, ReadOptions.ofText(reading.encoding(), true));
        try {
            return new LabelSource(file, StreamOpener.LOCAL, strictly).loadPins(terminal::warn);
        } catch (InputException e) {
            // A lost pin is a lost stop, so these files are strict whatever the user chose.
            throw new InputException(
                    String.valueOf(e.getMessage())
                            .replace(ReadOptions.BECAUSE_STRICT, "; no pin may be skipped or guessed at"),
                    e);
        }
    }
}

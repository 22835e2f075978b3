package dev.wayside.connectors.labels;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.model.geometry.LabelIndex;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Loads a label file as the commands do: OpenStreetMap PBF or XML, GeoJSON or CSV, told apart by content.
 *
 * <pre>{@code
 * LabelIndex labels = LabelFile.at(Path.of("helsinki.osm.pbf")).language("sv,fi").load();
 * }</pre>
 *
 * <p>Each option changes this object and returns it. No file is opened before {@link #load}. Not thread-safe.
 */
public final class LabelFile {
    private final Path path;
    private Languages languages = Languages.LOCAL;
    private @Nullable Path config;
    private @Nullable String encoding;
    private boolean strict;
    private boolean streetNames;
    private boolean markers;
    private Consumer<String> warnings =
            warning -> System.getLogger(LabelFile.class.getName()).log(System.Logger.Level.WARNING, warning);

    private LabelFile(Path path) {
        this.path = path;
    }

    /** The file may be gzipped, and on any file system. */
    public static LabelFile at(Path path) {
        return new LabelFile(Objects.requireNonNull(path));
    }

    /**
     * The preferred languages of names, as for {@code --language}. The default, and the last resort, is the local name.
     *
     * @param codes such as {@code en} or {@code sv,zh-Hant}
     * @throws InputException if one of them is no language code
     */
    public LabelFile language(String codes) {
        languages = Languages.parse(codes);
        return this;
    }

    /** A file of weights, filters and minimum zooms by category, as for {@code --label-config}. */
    public LabelFile config(Path file) {
        config = Objects.requireNonNull(file);
        return this;
    }

    /** The charset of a label file that has no byte-order mark and is not UTF-8. By default it is guessed. */
    public LabelFile encoding(Charset charset) {
        encoding = charset.name();
        return this;
    }

    /** Whether the named roads get labels too, as with {@code --street-names}. It needs an OpenStreetMap file. */
    public LabelFile streetNames(boolean value) {
        streetNames = value;
        return this;
    }

    /** Whether each place gets a marker, as with {@code --markers}. */
    public LabelFile markers(boolean value) {
        markers = value;
        return this;
    }

    /** Whether a bad label or a guess refuses the file. By default either gives a warning. */
    public LabelFile strict(boolean value) {
        strict = value;
        return this;
    }

    /** Hears of skipped labels and of guesses, during {@link #load}. By default they go to {@link System.Logger}. */
    public LabelFile onWarning(Consumer<String> listener) {
        warnings = Objects.requireNonNull(listener);
        return this;
    }

    /**
     * Reads the config and the labels, anew on each call.
     *
     * @throws InputException if either file cannot be read or used; the message names the place and the cause
     */
    public LabelIndex load() {
        LabelConfig categories = config == null
                ? LabelConfig.NONE
                : LabelConfig.read(InputFile.locationOf(config), StreamOpener.of(config));
        LabelSettings settings = new LabelSettings(
                languages,
                categories,
                ReadOptions.ofText(encoding, strict),
                streetNames ? LabelSettings.StreetNames.ON : LabelSettings.StreetNames.OFF,
                markers);
        return new LabelSource(InputFile.locationOf(path), StreamOpener.of(path), settings).load(warnings);
    }
}

package dev.wayside.job;

import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.labels.LabelConfig;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.connectors.labels.Languages;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the labels come from, and which are wanted. */
public final class LabelOptions {
    @Option(
            names = "--labels",
            required = true,
            paramLabel = "FILE",
            description = "The labels: OpenStreetMap PBF or XML, GeoJSON, or CSV with the columns text,lon,lat.")
    private String location = "";

    @Option(
            names = "--language",
            paramLabel = "CODES",
            description = "Preferred languages of names, such as en or sv,fi (default: the local name).")
    private @Nullable String language;

    @Option(
            names = "--label-config",
            paramLabel = "FILE",
            description = "Weights, filters and minimum zooms by category.")
    private @Nullable String config;

    @Mixin
    private MapStyleOptions style = new MapStyleOptions();

    public List<String> files() {
        return config == null ? List.of(location) : List.of(location, config);
    }

    /** Reads the config at once, so that it travels with a job and a mistake shows before the job starts. */
    public LabelSource toSource(ReadOptions reading, boolean navigation) {
        return new LabelSource(
                location,
                FlinkFiles.OPENER,
                style.toSettings(
                        language == null ? Languages.LOCAL : Languages.parse(language),
                        config == null ? LabelConfig.NONE : LabelConfig.read(config, FlinkFiles.OPENER),
                        reading,
                        navigation));
    }
}

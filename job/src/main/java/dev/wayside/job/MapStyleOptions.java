package dev.wayside.job;

import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.labels.LabelConfig;
import dev.wayside.connectors.labels.LabelSettings;
import dev.wayside.connectors.labels.LabelSettings.StreetNames;
import dev.wayside.connectors.labels.Languages;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a label file look like a navigation map. Those not given follow the preset. */
public final class MapStyleOptions {
    @Option(
            names = "--street-names",
            negatable = true,
            description = "Also label the named roads of an OSM label file.")
    private @Nullable Boolean streetNames;

    @Option(
            names = "--markers",
            negatable = true,
            description = "Give each place a marker on its anchor, with its text beside it.")
    private @Nullable Boolean markers;

    public LabelSettings toSettings(Languages languages, LabelConfig config, ReadOptions reading, boolean navigation) {
        StreetNames preset = navigation ? StreetNames.IF_OSM : StreetNames.OFF;
        return new LabelSettings(
                languages,
                config,
                reading,
                streetNames == null ? preset : streetNames ? StreetNames.ON : StreetNames.OFF,
                Objects.requireNonNullElse(markers, navigation));
    }
}

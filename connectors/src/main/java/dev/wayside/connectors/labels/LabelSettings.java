package dev.wayside.connectors.labels;

import dev.wayside.connectors.files.ReadOptions;
import java.io.Serializable;

/** How the user wants a label file read. */
public record LabelSettings(
        Languages languages, LabelConfig config, ReadOptions reading, StreetNames streetNames, boolean markers)
        implements Serializable {
    public static final LabelSettings DEFAULT =
            new LabelSettings(Languages.LOCAL, LabelConfig.NONE, ReadOptions.DEFAULT);

    /** Whether named roads get labels, which only an OpenStreetMap file can give. */
    public enum StreetNames {
        OFF,
        IF_OSM,
        ON
    }

    /** Without street names and markers. */
    public LabelSettings(Languages languages, LabelConfig config, ReadOptions reading) {
        this(languages, config, reading, StreetNames.OFF, false);
    }
}

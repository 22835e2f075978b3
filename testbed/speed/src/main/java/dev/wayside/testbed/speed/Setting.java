package dev.wayside.testbed.speed;

import dev.wayside.connectors.labels.LabelFile;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.Preset;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.LabelIndex;
import java.nio.file.Path;

/** The options of a row, and the labels that go with them. */
public enum Setting {
    DEFAULT,
    /** As {@code --preset navigation}. */
    NAVIGATION;

    Options options() {
        return this == DEFAULT
                ? Options.DEFAULT
                : Options.builder()
                        .viewOf(ViewOverrides.builder()
                                .preset(Preset.NAVIGATION)
                                .build())
                        .build();
    }

    LabelIndex labelsOf(Path map) {
        return LabelFile.at(map)
                .streetNames(this == NAVIGATION)
                .markers(this == NAVIGATION)
                .onWarning(warning -> {})
                .load();
    }
}

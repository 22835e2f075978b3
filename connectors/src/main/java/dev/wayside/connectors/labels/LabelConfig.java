package dev.wayside.connectors.labels;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.model.geometry.Label;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a user wants of each category, whatever file the labels come from. */
public final class LabelConfig implements Serializable {
    public static final LabelConfig NONE = new LabelConfig("", List.of());

    static final String OTHERS = "*";

    private static final long serialVersionUID = 1L;
    private static final Section UNCHANGED = new Section(OTHERS, 0, true, null, null, List.of());

    /** A null weight or zoom leaves the label's own. */
    record Section(
            String category,
            long line,
            boolean shown,
            @Nullable Double weight,
            @Nullable Double minZoom,
            List<TagRule> tags)
            implements Serializable {
        Label applyTo(Label label) {
            return weight == null && minZoom == null
                    ? label
                    : label.toBuilder()
                            .weight(weight == null ? label.weight() : weight)
                            .minZoom(minZoom == null ? label.minZoom() : minZoom)
                            .build();
        }
    }

    private final String file;
    private final LinkedHashMap<String, Section> sections = new LinkedHashMap<>();

    LabelConfig(String file, List<Section> sections) {
        this.file = file;
        sections.forEach(section -> this.sections.put(key(section.category), section));
    }

    /** Throws an {@link InputException} that names the line and cause of the first mistake. */
    public static LabelConfig read(String location, StreamOpener opener) {
        LabelConfigReader reader = new LabelConfigReader();
        InputFile.read(location, opener, reader::read);
        return new LabelConfig(location, reader.sections());
    }

    static String key(String category) {
        return category.toLowerCase(Locale.ROOT);
    }

    Section sectionOf(String category) {
        return sections.isEmpty()
                ? UNCHANGED
                : sections.getOrDefault(key(category), sections.getOrDefault(OTHERS, UNCHANGED));
    }

    /** The first category that claims one of the tags. */
    Optional<String> categoryOf(Map<String, String> tags) {
        for (Section section : sections.values()) {
            if (section.tags.stream().anyMatch(rule -> rule.matches(tags))) {
                return Optional.of(section.category);
            }
        }
        return Optional.empty();
    }

    /** A section that met no label is most likely misspelt. */
    void warnOfUnused(Set<Long> usedLines, Consumer<String> warnings) {
        for (Section section : sections.values()) {
            if (!usedLines.contains(section.line) && !section.category.equals(OTHERS)) {
                warnings.accept(file + ", line " + section.line + ": no label has the category "
                        + Messages.quote(section.category));
            }
        }
    }
}

package dev.wayside.connectors.labels;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.Warnings;
import dev.wayside.connectors.labels.LabelConfig.Section;
import dev.wayside.model.geometry.Label;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Gathers one file's labels as the config wants them, and reports those that cannot be used. */
final class LabelCollector {
    private final Predicate<Label> sink;
    private final String file;
    private final LabelSettings settings;
    private final Consumer<String> warnings;
    private final Warnings skipped;
    private final Set<Long> usedSections = new HashSet<>();
    private boolean anyHidden;
    private long count;

    /** The sink returns false for a label whose id is taken. */
    LabelCollector(String file, LabelSettings settings, Predicate<Label> sink, Consumer<String> warnings) {
        this.sink = sink;
        this.file = file;
        this.settings = settings;
        this.warnings = warnings;
        skipped = new Warnings(warnings);
    }

    LabelSettings settings() {
        return settings;
    }

    /** Whether the config shows labels of this category. */
    boolean admits(String category) {
        Section section = settings.config().sectionOf(category);
        usedSections.add(section.line());
        anyHidden |= !section.shown();
        return section.shown();
    }

    /**
     * Adds the label, unless making it throws an {@link IllegalArgumentException}, its id is taken or it is not shown.
     *
     * @param unit what {@code position} counts, such as "line"
     */
    boolean add(String unit, long position, Supplier<Label> maker) {
        try {
            Label label = maker.get();
            if (!admits(label.category())) {
                return false;
            } else if (!sink.test(settings.config().sectionOf(label.category()).applyTo(label))) {
                throw new IllegalArgumentException("an earlier label has the id " + Messages.quote(label.id()));
            }
            count++;
            return true;
        } catch (IllegalArgumentException e) {
            skip(unit, position, String.valueOf(e.getMessage()));
            return false;
        }
    }

    void skip(String unit, long position, String cause) {
        String message = file + ", " + unit + " " + position + ": " + cause;
        settings.reading().refuseIfStrict(message);
        skipped.accept(message);
    }

    /** Tells of things that give no label, but are no fault of the file. */
    void leftOut(long count, String one, String many, String why) {
        if (count > 0) {
            warnings.accept(file + ": left out " + Messages.count(count, one, many) + " " + why);
        }
    }

    void finish() {
        if (skipped.count() > 0) {
            if (count == 0 && !anyHidden) {
                throw new InputException(file + ": none of its labels is usable");
            }
            warnings.accept(file + ": skipped " + Messages.count(skipped.count(), "label", "labels"));
        }
        settings.config().warnOfUnused(usedSections, warnings);
        if (count == 0) {
            warnings.accept(
                    file + (anyHidden ? ": the label config hides all its labels" : ": the file has no labels"));
        }
    }
}

package dev.wayside.cli.research;

import dev.wayside.connectors.InputException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks that throw an {@link InputException} which names the option. */
final class OptionChecks {
    private OptionChecks() {}

    static void requireBetween(String option, long value, long min, long max) {
        if (value < min || value > max) {
            throw new InputException(option + " is " + value + ", but must be between " + min + " and " + max);
        }
    }

    static void requireFolderOrNothing(Path output) {
        if (Files.exists(output) && !Files.isDirectory(output)) {
            throw new InputException(output + ": --output needs a folder, but this is a file");
        }
    }
}

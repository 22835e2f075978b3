package dev.wayside.testbed.speed;

import java.util.Locale;

/** Prints each result as soon as it is known. */
final class Table {
    Table() {
        System.out.println("| Measure | Result |\n|---|---|");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one method.
    void row(String measure, String format, Object... values) {
        System.out.println("| " + measure + " | " + String.format(Locale.ROOT, format, values) + " |");
    }
}

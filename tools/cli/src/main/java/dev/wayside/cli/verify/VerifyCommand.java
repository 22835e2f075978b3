package dev.wayside.cli.verify;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.json.RecordJsonReader;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.verify.Fault;
import dev.wayside.verify.Verifier;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Checks a file of records with a {@link Verifier}. */
@Command(
        name = "verify",
        header = "Check records against the promises.",
        description = "Finds labels that are shown off screen, flicker, overlap, change without a visible reason or "
                + "exceed the cap, and records that are missing or out of order. It needs no map and no options: the "
                + "records carry the view and the labels. Prints the first " + VerifyCommand.MAX_LISTED
                + " faults of each kind, and a summary.",
        footer = {
            "",
            "Exit status: 0 no fault, 1 a fault, 2 unusable or empty input.",
            "",
            "Example:",
            "  wayside replay --labels town.osm.pbf drive.gpx | wayside verify -"
        })
public final class VerifyCommand implements Callable<Integer> {
    static final int MAX_LISTED = 20;

    @ParentCommand
    RootCommand root;

    @Parameters(paramLabel = "RECORDS", description = "JSON Lines from replay or consume, or - for standard input.")
    String location;

    private final Map<Fault.Kind, Long> counts = new EnumMap<>(Fault.Kind.class);

    @Override
    public Integer call() {
        Verifier verifier = new Verifier(this::list);
        boolean piped = location.equals("-");
        String name = piped ? "standard input" : location;
        InputFile.read(
                name, piped ? unused -> System.in : StreamOpener.LOCAL, file -> feed(name, file.bytes(), verifier));
        Verifier.Summary summary = verifier.finish();
        if (summary.records() == 0) {
            throw new InputException(name + ": there are no records to verify");
        }
        String kinds = counts.entrySet().stream()
                .map(count -> count.getKey().code() + " " + count.getValue())
                .collect(Collectors.joining(", ", " (", ")"));
        print(String.format(
                Locale.ROOT,
                "%s, %s, %s, score %.1f: %s",
                Messages.count(summary.trips(), "trip", "trips"),
                Messages.count(summary.records(), "record", "records"),
                Messages.count(summary.shows(), "show", "shows"),
                summary.score(),
                summary.faults() == 0 ? "no faults" : Messages.count(summary.faults(), "fault", "faults") + kinds));
        return summary.faults() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void feed(String name, InputStream in, Verifier verifier) {
        RecordJsonReader reader = new RecordJsonReader(name, in);
        try (Progress progress = root.terminal().progress("Verifying", "records", 0)) {
            for (TripRecord record = reader.next(); record != null; record = reader.next()) {
                verifier.accept(record);
                progress.advance(1);
            }
        }
    }

    private void list(Fault fault) {
        if (counts.merge(fault.kind(), 1L, Long::sum) <= MAX_LISTED) {
            print(fault.describe());
            root.terminal().textOut().flush();
        }
    }

    private void print(String line) {
        root.terminal().textOut().println(Messages.printable(line));
    }
}

package dev.wayside.cli.input;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.drives.DriveFile;
import dev.wayside.connectors.drives.DriveLoader;
import dev.wayside.connectors.drives.DriveSources;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.connectors.files.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The drive files of a command, and how to load them. */
public final class DriveOptions {
    static final String FORMATS = DriveFile.FORMATS + ", gzipped or not; a folder of them; or - for standard input.";

    @Parameters(paramLabel = "DRIVE", arity = "1..*", description = "Recorded drives: " + FORMATS)
    private List<String> files = new ArrayList<>();

    @Option(names = "--as-recorded", description = "Keep each vehicle's fixes in file order; do not sort them by time.")
    private boolean asRecorded;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    /** One file, sorted by time. */
    public static DriveOptions of(Path file) {
        DriveOptions options = new DriveOptions();
        options.files.add(file.toString());
        return options;
    }

    /** They apply to the command's other input files too. */
    public ReadOptions reading() {
        return reading.toOptions();
    }

    /** With each folder replaced by its files. */
    public List<String> files() {
        return DriveSources.files(files);
    }

    /** Shows progress, and tells the report of what is left out. */
    public Drives load(DriveLoader.Order order, Terminal terminal, InputReport report) {
        try (Progress progress = terminal.progress("Reading", "fixes", 0)) {
            return new DriveLoader(order, asRecorded)
                    .load(files, reading(), report.listener((vehicle, fix) -> progress.advance(1)));
        }
    }
}

package dev.wayside.cli.input;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.drives.DriveSources;
import dev.wayside.connectors.drives.FixCsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Shows how a drive file is read. */
@Command(
        name = "fixes",
        header = "Print every timed fix of a drive file as read, before cleaning.",
        description = "The output is CSV with the header vehicle,time,lat,lon, in file order, with times in UTC.",
        footer = {"", "Example:", "  wayside fixes commute.gpx | head"})
public final class FixesCommand implements Callable<Integer> {
    @ParentCommand
    private RootCommand root;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = DriveOptions.FORMATS)
    private List<String> files = new ArrayList<>();

    @Mixin
    private ReadingOptions reading;

    @Override
    public Integer call() {
        Terminal terminal = root.terminal();
        InputReport report = new InputReport(terminal);
        try (FixCsvWriter csv = new FixCsvWriter(terminal.out());
                Progress progress = terminal.progress("Reading", "fixes", 0)) {
            DriveSources.read(files, reading.toOptions(), report.listener((vehicle, fix) -> {
                csv.write(vehicle, fix);
                progress.advance(1);
            }));
        }
        report.printCounts();
        return ExitCode.OK;
    }
}

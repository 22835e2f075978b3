package dev.wayside.cli.research;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.drives.FixCsvWriter;
import dev.wayside.connectors.files.Messages;
import dev.wayside.research.simulate.DriveFiles;
import dev.wayside.research.simulate.DriveSimulator;
import dev.wayside.research.simulate.RoadNetwork;
import dev.wayside.research.simulate.SimulatedDrive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Writes the drives of a {@link DriveSimulator}. */
@Command(
        name = "simulate",
        header = "Make noisy drives along a map's roads.",
        description =
                "Each drive follows a shortest path of about 2 km, with stops, and has one fix a second. The same "
                        + "map and seed give the same drives. Prints them as one CSV: vehicle,time,lat,lon.",
        footer = {"", "Example:", "  wayside simulate --map town.osm.pbf --drives 5 --seed 1 > drives.csv"})
public final class SimulateCommand implements Runnable {
    private static final int MAX_DRIVES = 100_000;
    /** Fixed, so that the output depends on the options alone. */
    private static final long START = Instant.parse("2026-01-01T08:00:00Z").toEpochMilli() * 1000;

    @ParentCommand
    RootCommand root;

    @Mixin
    MapOptions map = new MapOptions();

    @Option(names = "--drives", paramLabel = "N", description = "How many drives to make. Default: 1.")
    int drives = 1;

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description =
                    "Print nothing, and write each drive to this folder as MAP-simN.csv, with the car's true path "
                            + "in MAP-simN.truth.csv and its route in MAP-simN.route.geojson.")
    @Nullable
    Path folder;

    @Override
    public void run() {
        OptionChecks.requireBetween("--drives", drives, 1, MAX_DRIVES);
        DriveSimulator simulator = new DriveSimulator(RoadNetwork.read(map.file, root.terminal()::warn), map.seed);
        Terminal terminal = root.terminal();
        String town = String.valueOf(map.file.getFileName()).replaceFirst("^\\.*([^.]*).*", "$1");
        long fixes = 0;
        try (FixCsvWriter fleet = new FixCsvWriter(terminal.out());
                Progress progress = terminal.progress("Simulating", "drives", drives)) {
            for (int number = 1; number <= drives; number++) {
                SimulatedDrive drive = simulator.drive(number, START);
                String vehicle = town + "-sim" + number;
                if (folder == null) {
                    drive.fixes().forEach(fix -> fleet.write(vehicle, fix));
                } else {
                    write(folder, vehicle, drive);
                }
                fixes += drive.fixes().size();
                progress.advance(1);
            }
        }
        terminal.note(Messages.count(drives, "drive", "drives") + " with " + Messages.count(fixes, "fix", "fixes")
                + (folder == null ? "" : " in " + folder));
    }

    private static void write(Path folder, String vehicle, SimulatedDrive drive) {
        OptionChecks.requireFolderOrNothing(folder);
        try {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve(vehicle + ".csv"), DriveFiles.fixes(drive));
            Files.writeString(folder.resolve(vehicle + ".truth.csv"), DriveFiles.truth(drive));
            Files.writeString(folder.resolve(vehicle + ".route.geojson"), DriveFiles.route(drive));
        } catch (IOException e) {
            throw new OperationFailedException(folder + ": cannot write " + vehicle + ": " + Messages.cause(e), e);
        }
    }
}

package dev.wayside.testbed.speed;

import dev.wayside.model.engine.Message;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.research.simulate.DriveSimulator;
import dev.wayside.research.simulate.SimulatedDrive;
import dev.wayside.research.simulate.Town;
import java.util.List;
import java.util.stream.IntStream;

/** The simulated 1 Hz drives that every row uses. */
final class SimulatedDrives {
    static final long START = 1_780_000_000L * Micros.SECOND;

    private static final int COUNT = 40;
    private static final long SEED = 1;

    private SimulatedDrives() {}

    static List<List<Fix>> through(Town town) {
        return withRoutes(town).stream().map(SimulatedDrive::fixes).toList();
    }

    static List<SimulatedDrive> withRoutes(Town town) {
        DriveSimulator simulator = new DriveSimulator(town.roads(), SEED);
        return IntStream.range(0, COUNT)
                .mapToObj(number -> simulator.drive(number, START))
                .toList();
    }

    /** The fix's place at this second after the start. */
    static Message at(long second, Fix fix) {
        return new Message.Position(Fix.of(START + second * Micros.SECOND, fix.lon(), fix.lat()));
    }
}

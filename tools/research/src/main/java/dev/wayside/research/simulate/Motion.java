package dev.wayside.research.simulate;

import dev.wayside.research.simulate.RoundedPath.Piece;
import dev.wayside.research.simulate.SimulatedDrive.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * How a car moves along a path, from rest to rest. The path is cut into short cells; each boundary gets the speed limit
 * of its curve or stop, and a pass in each direction lowers those to what the engine and the brakes can reach.
 */
final class Motion {
    private static final double CELL_METRES = 0.5;
    private static final double ACCELERATION = 1.5;
    private static final double SIDEWAYS_ACCELERATION = 2;
    private static final double MIN_CRUISE = 9;
    private static final double MAX_CRUISE = 14;
    private static final double METRES_BETWEEN_STOPS = 700;
    private static final double MIN_STOP_SECONDS = 5;
    private static final double MAX_STOP_SECONDS = 35;

    private final List<Piece> cells = new ArrayList<>();
    /** The speed on entering each cell, and last the speed at the end. */
    private final double[] speeds;
    /** The seconds of standing before each cell. */
    private final double[] waits;

    Motion(RoundedPath path, Random random) {
        for (Piece piece : path.pieces()) {
            int count = (int) Math.max(1, Math.ceil(piece.groundMetres() / CELL_METRES));
            for (int i = 0; i < count; i++) {
                cells.add(new Piece(piece.poseAt((double) i / count), piece.turn() / count, piece.length() / count));
            }
        }
        speeds = new double[cells.size() + 1];
        waits = new double[cells.size()];
        double cruise = uniform(random, MIN_CRUISE, MAX_CRUISE);
        for (int i = 1; i < cells.size(); i++) {
            Piece behind = cells.get(i - 1);
            if (random.nextDouble() < behind.groundMetres() / METRES_BETWEEN_STOPS) {
                waits[i] = uniform(random, MIN_STOP_SECONDS, MAX_STOP_SECONDS);
            } else {
                double limit = Math.min(cruise, Math.min(cornerSpeed(behind), cornerSpeed(cells.get(i))));
                speeds[i] = Math.min(limit, speedAcross(behind, speeds[i - 1]));
            }
        }
        for (int i = cells.size() - 1; i > 0; i--) {
            speeds[i] = Math.min(speeds[i], speedAcross(cells.get(i), speeds[i + 1]));
        }
    }

    /** The car's state each second from {@code start}, up to the first one at which it has arrived. */
    List<Truth> eachSecond(long start) {
        List<Truth> states = new ArrayList<>();
        double clock = 0;
        for (int i = 0; i < cells.size(); i++) {
            Piece cell = cells.get(i);
            double departure = clock + waits[i];
            double meanSpeed = (speeds[i] + speeds[i + 1]) / 2;
            double driving =
                    meanSpeed > 0 ? cell.groundMetres() / meanSpeed : 2 * Math.sqrt(cell.groundMetres() / ACCELERATION);
            double seconds = Math.max(driving, cell.minSeconds());
            clock = departure + seconds;
            while (states.size() < clock) {
                double elapsed = Math.max(0, states.size() - departure) / seconds;
                double speed = speeds[i] + (speeds[i + 1] - speeds[i]) * elapsed;
                double share = meanSpeed > 0 ? elapsed * (speeds[i] + speed) / 2 / meanSpeed : elapsed;
                states.add(new Truth(start + states.size() * 1_000_000L, cell.poseAt(share), speed));
            }
        }
        states.add(new Truth(
                start + states.size() * 1_000_000L, cells.get(cells.size() - 1).poseAt(1), 0));
        return states;
    }

    private static double cornerSpeed(Piece cell) {
        return cell.turn() == 0
                ? Double.POSITIVE_INFINITY
                : Math.sqrt(SIDEWAYS_ACCELERATION * cell.groundMetres() / Math.abs(cell.turn()));
    }

    private static double speedAcross(Piece cell, double speed) {
        return Math.sqrt(speed * speed + 2 * ACCELERATION * cell.groundMetres());
    }

    private static double uniform(Random random, double min, double max) {
        return min + (max - min) * random.nextDouble();
    }
}

package dev.wayside.research.receivers;

import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A winding drive near the equator, where a map metre is a metre, as a receiver with one kind of fault reports it. */
record FaultyReceiver(double interval, double speed, List<Fix> truth, List<Fix> fixes, long lastFault) {
    static final long START = 1_700_000_000L * Micros.SECOND;

    enum Fault {
        NONE,
        DROPOUT,
        /** One position is repeated for a while. */
        HOLD,
        /** Each position is repeated a few times. */
        RHYTHM,
        /** The fixes of up to three seconds lie far off. */
        HOP,
        SPIKE,
        /** All fixes from some time on lie elsewhere. */
        SHIFT
    }

    static FaultyReceiver of(Fault fault, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double interval = new double[] {0.1, 0.4, 1, 1, 2, 5, 15, 60}[random.nextInt(8)];
        double speed = new double[] {4, 12, 30, 80, 300}[random.nextInt(5)];
        int count = (int) Math.max(30, 30 / interval);
        int first = count / 3 + random.nextInt(count / 10);
        int longest = (int) Math.min(count / 5.0, Math.min(100 / interval - 1, 50 / interval + 1));
        int faulty = switch (fault) {
            case NONE, RHYTHM -> 0;
            case DROPOUT, HOLD -> random.nextInt(longest + 1);
            case HOP -> 1 + random.nextInt((int) Math.max(1, 3 / interval));
            case SPIKE -> 1;
            case SHIFT -> count;
        };
        double offset = fault == Fault.HOP
                ? 400 + 4 * speed + 3000 * random.nextDouble()
                : 30 * Math.pow(100, random.nextDouble());
        double direction = 2 * Math.PI * random.nextDouble();
        int rhythm = fault == Fault.RHYTHM && interval <= 2 ? 2 + random.nextInt(9) : 1;
        List<Fix> truth = new ArrayList<>();
        List<Fix> fixes = new ArrayList<>();
        Pose pose = new Pose(1e6, 1e4, 2 * Math.PI * random.nextDouble());
        double turnRate = 0;
        for (int i = 0; i < count; i++) {
            long time = START + Micros.ofSeconds(i * interval);
            boolean struck = i >= first && i < first + faulty;
            double error = struck && fault != Fault.DROPOUT && fault != Fault.HOLD ? offset : 0;
            double x = pose.x() + error * Math.sin(direction);
            double y = pose.y() + error * Math.cos(direction);
            truth.add(fault == Fault.SHIFT ? fixAt(time, x, y) : fixAt(time, pose.x(), pose.y()));
            if ((struck && fault == Fault.HOLD) || i % rhythm != 0) {
                Fix last = fixes.get(fixes.size() - 1);
                fixes.add(numbered(time, last.lon(), last.lat()));
            } else if (!struck || fault != Fault.DROPOUT) {
                fixes.add(fixAt(time, x + 0.7 * random.nextGaussian(), y + 0.7 * random.nextGaussian()));
            }
            turnRate = random.nextDouble() < interval / 5
                    ? (2 * random.nextDouble() - 1) * Math.min(0.15, 2 / speed)
                    : turnRate;
            pose = pose.advance(speed * interval, Math.max(-1.5, Math.min(1.5, turnRate * interval)));
        }
        return new FaultyReceiver(
                interval,
                speed,
                truth,
                fixes,
                truth.get(fault == Fault.SHIFT ? first : first + faulty).time());
    }

    static Fix fixAt(long time, double x, double y) {
        return numbered(time, Mercator.lon(x), Mercator.lat(y));
    }

    /** With an origin by which a rejection names it. */
    private static Fix numbered(long time, double lon, double lat) {
        return new Fix(time, lon, lat, Double.NaN, Double.NaN, Double.NaN, Origin.at("receiver", time));
    }

    /** The highest speed from one fix to the next. */
    double impliedSpeed() {
        return IntStream.range(1, fixes.size())
                .mapToDouble(i -> Ride.placeOf(fixes.get(i)).distance(Ride.placeOf(fixes.get(i - 1)))
                        / Micros.toSeconds(
                                fixes.get(i).time() - fixes.get(i - 1).time()))
                .max()
                .orElseThrow();
    }
}

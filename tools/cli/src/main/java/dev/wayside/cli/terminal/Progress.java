package dev.wayside.cli.terminal;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** One line that says how far long work has come, and is erased when the work ends. */
public final class Progress implements AutoCloseable {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 200_000_000;
    private static final int BAR_WIDTH = 20;

    private final Consumer<String> display;
    private final LongSupplier nanoClock;
    private final String activity;
    private final String unit;
    private final long total;
    private final long start;
    private long nextDraw = QUIET_NANOS;
    private long done;

    Progress(Consumer<String> display, LongSupplier nanoClock, String activity, String unit, long total) {
        this.display = display;
        this.nanoClock = nanoClock;
        this.activity = activity;
        this.unit = unit;
        this.total = total;
        start = nanoClock.getAsLong();
    }

    public synchronized void advance(long amount) {
        done += amount;
        long elapsed = nanoClock.getAsLong() - start;
        if (elapsed >= nextDraw) {
            nextDraw = elapsed + REDRAW_NANOS;
            display.accept(describe(elapsed / 1e9));
        }
    }

    private String describe(double seconds) {
        if (total <= 0 || done <= 0) {
            return String.format(Locale.ROOT, "%s: %,d %s", activity, done, unit);
        }
        double share = Math.min(1, (double) done / total);
        String bar = "#".repeat((int) (share * BAR_WIDTH)) + "-".repeat(BAR_WIDTH - (int) (share * BAR_WIDTH));
        return String.format(
                Locale.ROOT,
                "%s [%s] %,d/%,d %s, %.0f s left",
                activity,
                bar,
                done,
                total,
                unit,
                seconds / share - seconds);
    }

    @Override
    public void close() {
        display.accept("");
    }
}

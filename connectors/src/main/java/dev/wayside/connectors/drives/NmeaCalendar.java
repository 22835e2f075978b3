package dev.wayside.connectors.drives;

import dev.wayside.model.smoothing.Fix;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Dates the fixes of sentences that have only a time of day, from the dated sentences before or after them. */
final class NmeaCalendar implements AutoCloseable {
    private static final long DAY = TimeUnit.DAYS.toMicros(1);
    /** A longer step may hide whole days. A longer step back is taken for a step into the next day. */
    private static final long SURE_STEP = TimeUnit.HOURS.toMicros(1);

    private final DriveFile file;
    private final String vehicle;
    /** Their times are on the running clock. */
    private final FixQueue undated = new FixQueue();
    /** Follows the times of day across midnights. */
    private long clock;
    /** What turns the running clock into time since the epoch, once a date is known. */
    private @Nullable Long offset;

    NmeaCalendar(DriveFile file) {
        this.file = file;
        vehicle = file.defaultVehicle();
    }

    /** Takes note of a date, and returns the time since the epoch. */
    long date(long day, long timeOfDay) {
        advance(timeOfDay);
        long time = day * DAY + timeOfDay;
        offset = time - clock;
        addUndated(offset);
        return time;
    }

    /** Takes a fix whose time is a time of day. */
    void add(Fix fix) {
        boolean sure = advance(fix.time()) <= SURE_STEP && undated.size() == 0;
        if (sure && offset != null) {
            file.add(vehicle, at(clock + offset, fix));
        } else {
            undated.add(at(clock, fix));
        }
    }

    void finish() {
        if (offset != null) {
            addUndated(offset);
        } else if (undated.size() > 0) {
            throw file.input()
                    .unusable("the file has no timed fix: its positions have a time of day, "
                            + "but no RMC or ZDA sentence gives the date");
        }
    }

    private long advance(long timeOfDay) {
        long step = Math.floorMod(timeOfDay - clock + SURE_STEP, DAY) - SURE_STEP;
        clock += step;
        return step;
    }

    private void addUndated(long toEpoch) {
        if (undated.size() > 0) {
            undated.forEach(fix -> file.add(vehicle, at(fix.time() + toEpoch, fix)));
            undated.clear();
        }
    }

    private static Fix at(long time, Fix fix) {
        return new Fix(time, fix.lon(), fix.lat(), fix.speed(), fix.heading(), fix.accuracy(), fix.origin());
    }

    @Override
    public void close() {
        undated.close();
    }
}

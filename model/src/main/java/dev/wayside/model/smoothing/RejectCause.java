package dev.wayside.model.smoothing;

import java.util.Locale;

/** Why the model could not use an input. */
public enum RejectCause {
    OFF_MAP("the position is not on the Mercator map"),
    NULL_ISLAND("the position is 0,0, which devices send when they have no fix"),
    BAD_TIME("the time is not between the years 1970 and 9999"),
    REPEATED("an earlier fix has the same time"),
    TOO_FREQUENT("it comes less than 20 ms after the last fix that was used"),
    LATE("a later fix has already been used"),
    WEEK_ROLLOVER("the date is 1024 weeks old: a GPS week rollover"),
    TIME_JUMP("the time jumps, and the next fixes do not follow"),
    POSITION_JUMP("the position jumps, and the next fixes do not follow"),
    LONE_FIX("a single fix makes no trip"),
    BAD_VIEW("the view is not usable"),
    OVERLOADED("too many labels are in view"),
    STALE("the position is repeated while the vehicle drives on"),
    BAD_PINS("the pins are not usable");

    private final String explanation;

    RejectCause(String explanation) {
        this.explanation = explanation;
    }

    /** The stable name in the rejects topic, metrics and summaries. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String explanation() {
        return explanation;
    }
}

package dev.wayside.job;

import dev.wayside.connectors.kafka.Topics;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The job's outputs. Savepoints and ACLs hold their names. */
enum JobOutput {
    ACTIVITY,
    REJECTS,
    SNAPSHOTS,
    INTERVALS;

    /** Null if it is turned off. */
    @Nullable
    String topicIn(Topics topics) {
        return switch (this) {
            case ACTIVITY -> topics.activity();
            case REJECTS -> topics.rejects();
            case SNAPSHOTS -> topics.snapshots();
            case INTERVALS -> topics.intervals();
        };
    }

    String transactionPrefixIn(String job) {
        return job + "-" + this;
    }

    String sinkUid() {
        return this + "-sink";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

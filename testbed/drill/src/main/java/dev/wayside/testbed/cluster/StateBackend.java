package dev.wayside.testbed.cluster;

/** Where Flink keeps a job's working state. */
public enum StateBackend {
    HEAP("hashmap"),
    ROCKSDB("rocksdb");

    private final String flinkName;

    StateBackend(String flinkName) {
        this.flinkName = flinkName;
    }

    /** The value of {@code state.backend.type}. Flink's class for it has the same word in its name. */
    public String flinkName() {
        return flinkName;
    }
}

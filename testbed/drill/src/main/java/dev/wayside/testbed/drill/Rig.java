package dev.wayside.testbed.drill;

import dev.wayside.connectors.kafka.Broker;
import dev.wayside.testbed.cluster.FlinkRest;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Kafka and Flink that a drill runs on, and the ways to hurt them. */
interface Rig {
    Broker broker() throws IOException;

    FlinkRest flink() throws IOException;

    /** Starts the job with these options, from the savepoint if there is one. */
    void submit(List<String> options, @Nullable String savepoint) throws Exception;

    /** Ends a TaskManager that runs a part of the job, and starts a new one. */
    void replaceTaskManager() throws Exception;

    /** Ends the JobManager, and starts a new one. */
    void replaceJobManager() throws Exception;

    void stopBroker() throws Exception;

    void startBroker() throws Exception;
}

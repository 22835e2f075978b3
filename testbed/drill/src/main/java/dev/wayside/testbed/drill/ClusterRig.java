package dev.wayside.testbed.drill;

import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.testbed.cluster.Daemon;
import dev.wayside.testbed.cluster.FlinkRest;
import dev.wayside.testbed.cluster.LocalCluster;
import dev.wayside.testbed.cluster.Waiter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The multi-process cluster. Its processes end by {@code kill -9}, and the job jar arrives by {@code flink run}. */
record ClusterRig(LocalCluster cluster, Path jobJar, Path clientLog, Waiter waiter) implements Rig {
    @Override
    public Broker broker() throws IOException {
        return cluster.broker();
    }

    @Override
    public FlinkRest flink() throws IOException {
        return cluster.rest();
    }

    @Override
    public void submit(List<String> options, @Nullable String savepoint) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("run", "--detached"));
        if (savepoint != null) {
            arguments.addAll(List.of("--fromSavepoint", savepoint));
        }
        arguments.add(jobJar.toString());
        arguments.addAll(options);
        Process client = cluster.flinkClient(arguments)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(clientLog.toFile()))
                .start();
        try {
            waiter.until("flink run returns", () -> !client.isAlive());
            if (client.exitValue() != 0) {
                throw new OperationFailedException("flink run failed; see " + clientLog);
            }
        } finally {
            client.destroyForcibly();
        }
    }

    @Override
    public void replaceTaskManager() throws IOException, InterruptedException {
        Daemon victim = cluster.taskManagers().get(0);
        victim.kill();
        cluster.startTaskManager(victim);
    }

    @Override
    public void stopBroker() throws IOException, InterruptedException {
        cluster.brokerDaemon().kill();
    }

    @Override
    public void startBroker() throws Exception {
        cluster.startBroker(waiter);
    }

    @Override
    public void replaceJobManager() throws IOException, InterruptedException {
        cluster.jobManager().kill();
        cluster.startJobManager();
    }
}

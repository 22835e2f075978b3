package dev.wayside.testbed.drill;

import dev.wayside.connectors.kafka.Broker;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.job.JobOptions;
import dev.wayside.job.KafkaJob;
import dev.wayside.job.SharedEngine;
import dev.wayside.testbed.cluster.FlinkRest;
import dev.wayside.testbed.cluster.StateBackend;
import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The embedded broker and a MiniCluster. */
record EmbeddedRig(EmbeddedBroker kafka, EmbeddedFlink cluster, StateBackend backend) implements Rig {
    @Override
    public Broker broker() {
        return kafka.broker();
    }

    @Override
    public FlinkRest flink() {
        return new FlinkRest(cluster.restAddress());
    }

    @Override
    public void submit(List<String> arguments, @Nullable String savepoint) throws Exception {
        JobOptions options = CommandLine.populateCommand(new JobOptions(), arguments.toArray(String[]::new));
        Configuration settings = new Configuration().set(StateBackendOptions.STATE_BACKEND, backend.flinkName());
        if (savepoint != null) {
            settings.set(StateRecoveryOptions.SAVEPOINT_PATH, savepoint);
        }
        KafkaJob job = options.toJob();
        job.requireServices(created -> {});
        cluster.submit(job.name(), settings, env -> {
            env.setParallelism(options.parallelismOr(1));
            job.addTo(env, SharedEngine.of(options.labels(), options.roads(), options.engineOptions(), warning -> {}));
        });
    }

    @Override
    public void replaceTaskManager() throws Exception {
        cluster.replaceTaskManager();
    }

    @Override
    public void stopBroker() {
        kafka.suspend();
    }

    @Override
    public void startBroker() {
        kafka.resume();
    }

    @Override
    public void replaceJobManager() {
        throw new UnsupportedOperationException("the brief drill keeps its JobManager");
    }
}

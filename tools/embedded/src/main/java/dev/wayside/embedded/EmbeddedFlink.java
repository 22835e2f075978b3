package dev.wayside.embedded;

import java.io.IOException;
import java.net.URI;
import java.util.function.Consumer;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.configuration.WebOptions;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;

/** A Flink cluster in this JVM, on free loopback ports. Closing it deletes its temporary files and checkpoints. */
public final class EmbeddedFlink implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final TempFolder folder;
    private final MiniCluster cluster;
    private final int parallelism;
    private int replacedTaskManagers;

    private EmbeddedFlink(TempFolder folder, int parallelism, Configuration more) {
        this.folder = folder;
        this.parallelism = parallelism;
        Configuration settings = new Configuration(more)
                .set(CoreOptions.TMP_DIRS, folder.path().toString())
                .set(WebOptions.TMP_DIR, folder.path().toString())
                .set(JobManagerOptions.BIND_HOST, HOST)
                .set(TaskManagerOptions.BIND_HOST, HOST)
                .set(TaskManagerOptions.HOST, HOST)
                .set(RestOptions.BIND_ADDRESS, HOST)
                .set(RestOptions.ADDRESS, HOST)
                .set(RestOptions.BIND_PORT, "0")
                .set(
                        CheckpointingOptions.CHECKPOINTS_DIRECTORY,
                        "file://" + folder.path().resolve("checkpoints"));
        cluster = new MiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(settings)
                .setCommonBindAddress(HOST)
                .setNumSlotsPerTaskManager(parallelism)
                .build());
    }

    public static EmbeddedFlink start(int parallelism) throws Exception {
        return start(parallelism, new Configuration());
    }

    public static EmbeddedFlink start(int parallelism, Configuration settings) throws Exception {
        EmbeddedFlink flink = new EmbeddedFlink(TempFolder.create("flink"), parallelism, settings);
        try {
            flink.cluster.start();
            return flink;
        } catch (Exception e) {
            flink.close();
            throw e;
        }
    }

    /** Starts the job that {@code builder} adds to an environment with the given settings. */
    public RunningJob submit(String name, Configuration settings, Consumer<StreamExecutionEnvironment> builder)
            throws Exception {
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(settings);
        env.setParallelism(parallelism);
        builder.accept(env);
        StreamGraph graph = env.getStreamGraph();
        graph.setJobName(name);
        return new RunningJob(
                cluster, cluster.submitJob(graph.getJobGraph()).get().getJobID());
    }

    public URI restAddress() {
        return cluster.getRestAddress().join();
    }

    /** Ends the TaskManager, and with it all running tasks, and starts another. */
    public void replaceTaskManager() throws Exception {
        cluster.terminateTaskManager(replacedTaskManagers++).get();
        cluster.startTaskManager();
    }

    @Override
    public void close() throws IOException {
        try (folder) {
            cluster.closeAsync().join();
        }
    }
}

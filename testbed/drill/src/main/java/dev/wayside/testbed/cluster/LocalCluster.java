package dev.wayside.testbed.cluster;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.embedded.EmbeddedBroker;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A Kafka broker, a JobManager and two TaskManagers, and for high availability a ZooKeeper, each in its own process on
 * loopback. All state is in one folder.
 */
public final class LocalCluster {
    private static final List<String> JVM_OPTIONS = List.of(
            "-Xmx512m",
            "-XX:+UseSerialGC",
            // The optimising compiler would take more of a small machine than the job does.
            "-XX:TieredStopAtLevel=1",
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "--add-opens=java.base/java.lang=ALL-UNNAMED");

    private final Build build;
    private final Path folder;
    private final Daemon kafka;
    private final Daemon zooKeeper;
    private final Daemon jobManager;
    private final List<Daemon> taskManagers;

    public LocalCluster(Build build, Path folder) throws IOException {
        this.build = build;
        // A daemon's mark holds this path, so each folder must have one spelling.
        this.folder = folder.toFile().getCanonicalFile().toPath();
        kafka = new Daemon(this.folder, "broker");
        zooKeeper = new Daemon(this.folder, "zookeeper");
        jobManager = new Daemon(this.folder, "jobmanager");
        taskManagers = List.of(new Daemon(this.folder, "taskmanager-1"), new Daemon(this.folder, "taskmanager-2"));
    }

    /** Returns when all serve, or else stops them again. A port of 0 stands for any free one. */
    public void start(int kafkaPort, int restPort, StateBackend backend, boolean highAvailability, Waiter waiter)
            throws Exception {
        for (Daemon daemon : daemons()) {
            if (daemon.process().isPresent()) {
                throw new InputException("a cluster already runs in " + folder + "; stop it first");
            }
        }
        configure(Ports.choose(kafkaPort, restPort), backend, highAvailability);
        try {
            launchBroker();
            if (highAvailability) {
                // The server that Flink bundles, and that its own scripts start.
                ProcessBuilder server = flink(
                        "info", "org.apache.flink.shaded.zookeeper3.org.apache.zookeeper.server.ZooKeeperServerMain");
                server.command().add(folder.resolve(FlinkConfig.ZOOKEEPER).toString());
                zooKeeper.start(server);
            }
            startJobManager();
            for (Daemon taskManager : taskManagers) {
                startTaskManager(taskManager);
            }
            awaitBroker(waiter);
            FlinkRest rest = rest();
            waiter.until("both TaskManagers have registered", () -> hasAllTaskManagers(rest));
        } catch (Exception e) {
            stop();
            throw e;
        }
    }

    /** Keeps the topics, savepoints and logs. Returns whether anything was running. */
    public boolean stop() throws IOException, InterruptedException {
        boolean any = false;
        for (Daemon daemon : daemons()) {
            any |= daemon.stop();
        }
        return any;
    }

    public Daemon brokerDaemon() {
        return kafka;
    }

    public List<Daemon> taskManagers() {
        return taskManagers;
    }

    public Broker broker() throws IOException {
        return new Broker(Ports.address(ports().kafka()));
    }

    public FlinkRest rest() throws IOException {
        return new FlinkRest(URI.create("http://" + Ports.address(ports().rest())));
    }

    public void startBroker(Waiter waiter) throws Exception {
        launchBroker();
        awaitBroker(waiter);
    }

    public Daemon jobManager() {
        return jobManager;
    }

    public void startJobManager() throws IOException {
        jobManager.start(flinkDaemon("org.apache.flink.runtime.entrypoint.StandaloneSessionClusterEntrypoint"));
    }

    public void startTaskManager(Daemon taskManager) throws IOException {
        taskManager.start(flinkDaemon("org.apache.flink.runtime.taskexecutor.TaskManagerRunner"));
    }

    /** What {@code bin/flink} of a Flink distribution would run. */
    public ProcessBuilder flinkClient(List<String> arguments) throws IOException {
        if (jobManager.process().isEmpty()) {
            throw new InputException("no cluster runs in " + folder + "; start one with scripts/cluster start");
        }
        ProcessBuilder client = flink("error", "org.apache.flink.client.cli.CliFrontend");
        client.command().addAll(arguments);
        return client;
    }

    /** In the order in which they stop. */
    List<Daemon> daemons() {
        List<Daemon> all = new ArrayList<>(taskManagers);
        all.addAll(List.of(jobManager, kafka));
        if (Files.exists(folder.resolve(FlinkConfig.ZOOKEEPER))) {
            all.add(zooKeeper);
        }
        return all;
    }

    private void configure(Ports ports, StateBackend backend, boolean highAvailability) throws IOException {
        try {
            Files.createDirectories(folder.resolve("tmp"));
            ports.write(folder.resolve("ports"));
        } catch (IOException e) {
            throw new InputException(folder + ": cannot use it as the cluster's folder: " + Messages.cause(e), e);
        }
        FlinkConfig.write(folder, ports, backend, highAvailability);
        EmbeddedBroker.prepare(folder, Ports.address(ports.kafka()), Ports.address(ports.controller()));
    }

    private Ports ports() throws IOException {
        return Ports.read(folder.resolve("ports"));
    }

    private void launchBroker() throws IOException {
        ProcessBuilder broker = java(
                System.getProperty("java.class.path"),
                "kafka.Kafka",
                folder.resolve(EmbeddedBroker.SETTINGS_FILE).toString());
        broker.environment().putIfAbsent("WAYSIDE_LOG", "warn");
        kafka.start(broker);
    }

    private void awaitBroker(Waiter waiter) throws Exception {
        waiter.until("the broker answers", () -> {
            try {
                broker().requireTopics(List.of(), created -> {});
                return true;
            } catch (InputException notYet) {
                kafka.requireRunning();
                return false;
            }
        });
    }

    private boolean hasAllTaskManagers(FlinkRest rest) throws IOException, InterruptedException {
        for (Daemon daemon : daemons()) {
            daemon.requireRunning();
        }
        try {
            return rest.taskManagers() == taskManagers.size();
        } catch (IOException notYet) {
            return false;
        }
    }

    private ProcessBuilder flinkDaemon(String mainClass) {
        ProcessBuilder daemon = flink("info", mainClass);
        daemon.command().addAll(List.of("--configDir", folder.toString()));
        return daemon;
    }

    private ProcessBuilder flink(String logLevel, String mainClass) {
        ProcessBuilder flink = java(
                build.flinkClassPath(),
                "-Dlog4j.configurationFile="
                        + folder.resolve(FlinkConfig.LOGGING).toUri(),
                "-Dwayside.log=" + logLevel,
                mainClass);
        flink.environment().put("FLINK_CONF_DIR", folder.toString());
        return flink;
    }

    private ProcessBuilder java(String classPath, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JVM_OPTIONS);
        command.add("-Djava.io.tmpdir=" + folder.resolve("tmp"));
        command.addAll(List.of(arguments));
        ProcessBuilder java = new ProcessBuilder(command);
        java.environment().put("CLASSPATH", classPath);
        return java;
    }
}

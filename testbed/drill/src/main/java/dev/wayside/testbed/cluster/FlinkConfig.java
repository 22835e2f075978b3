package dev.wayside.testbed.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** Writes the files that Flink's processes read from their configuration folder. */
final class FlinkConfig {
    static final String LOGGING = "log4j2.properties";

    /** It exists only in a cluster with high availability. */
    static final String ZOOKEEPER = "zoo.cfg";

    private static final String SETTINGS = """
            jobmanager.rpc.address: ${host}
            jobmanager.rpc.port: ${rpc}
            jobmanager.bind-host: ${host}
            taskmanager.host: ${host}
            taskmanager.bind-host: ${host}
            rest.address: ${host}
            rest.bind-address: ${host}
            rest.port: ${rest}
            # Any local user or web page can reach the port, and needs no form for uploading code.
            web.submit.enable: false
            web.refresh-interval: 500ms
            web.tmpdir: '${folder}/tmp'
            io.tmp.dirs: '${folder}/tmp'

            state.backend.type: ${backend}
            execution.checkpointing.incremental: true
            execution.checkpointing.dir: 'file://${folder}/checkpoints'
            execution.checkpointing.savepoint-dir: 'file://${folder}/savepoints'

            # A dead process refuses the next heartbeat; a slow one still has the whole time-out.
            heartbeat.interval: 1s
            restart-strategy.type: exponential-delay
            restart-strategy.exponential-delay.max-backoff: 5s

            # Flink's own scripts derive these from one total.
            taskmanager.numberOfTaskSlots: 2
            taskmanager.cpu.cores: 1
            taskmanager.memory.framework.heap.size: 128m
            taskmanager.memory.framework.off-heap.size: 128m
            taskmanager.memory.task.heap.size: 384m
            taskmanager.memory.task.off-heap.size: 0m
            taskmanager.memory.network.min: 32m
            taskmanager.memory.network.max: 32m
            taskmanager.memory.managed.size: 128m
            taskmanager.memory.jvm-metaspace.size: 256m
            taskmanager.memory.jvm-overhead.min: 192m
            taskmanager.memory.jvm-overhead.max: 192m
            """;

    private static final String HIGH_AVAILABILITY = """
            high-availability.type: zookeeper
            high-availability.zookeeper.quorum: ${host}:${zookeeper}
            high-availability.storageDir: 'file://${folder}/ha'
            # A new JobManager takes over once the session of a killed one has run out.
            high-availability.zookeeper.client.session-timeout: 15s
            """;

    private static final String LOG_SETTINGS = """
            appender.stderr.type = Console
            appender.stderr.name = stderr
            appender.stderr.target = SYSTEM_ERR
            appender.stderr.layout.type = PatternLayout
            appender.stderr.layout.pattern = %d{HH:mm:ss.SSS} %level %logger{1}: %message%n
            rootLogger.level = ${sys:wayside.log}
            rootLogger.appenderRef.stderr.ref = stderr
            logger.kafka.name = org.apache.kafka
            logger.kafka.level = error
            """;

    private FlinkConfig() {}

    static void write(Path folder, Ports ports, StateBackend backend, boolean highAvailability) throws IOException {
        Files.writeString(folder.resolve(LOGGING), LOG_SETTINGS);
        Files.writeString(
                folder.resolve("config.yaml"),
                (SETTINGS + (highAvailability ? HIGH_AVAILABILITY : ""))
                        .replace("${host}", Ports.HOST)
                        .replace("${zookeeper}", Integer.toString(ports.zooKeeper()))
                        .replace("${rpc}", Integer.toString(ports.rpc()))
                        .replace("${rest}", Integer.toString(ports.rest()))
                        .replace("${backend}", backend.flinkName())
                        .replace("${folder}", folder.toString().replace("'", "''")));
        Files.deleteIfExists(folder.resolve(ZOOKEEPER));
        if (highAvailability) {
            writeZooKeeper(folder, ports);
        }
    }

    private static void writeZooKeeper(Path folder, Ports ports) throws IOException {
        Properties settings = new Properties();
        settings.setProperty("clientPortAddress", Ports.HOST);
        settings.setProperty("clientPort", Integer.toString(ports.zooKeeper()));
        settings.setProperty("dataDir", folder.resolve("zookeeper").toString());
        settings.setProperty("admin.enableServer", "false");
        try (OutputStream out = Files.newOutputStream(folder.resolve(ZOOKEEPER))) {
            settings.store(out, null);
        }
    }
}

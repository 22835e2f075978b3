package dev.wayside.embedded;

import dev.wayside.connectors.kafka.Broker;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.jspecify.annotations.Nullable;

/** A real single-node Kafka broker in this JVM, on free loopback ports. Closing it deletes its data. */
public final class EmbeddedBroker implements AutoCloseable {
    public static final String SETTINGS_FILE = "server.properties";

    private static final String HOST = "127.0.0.1";

    private final TempFolder folder;
    private final Properties settings;
    private final Broker broker;
    private @Nullable KafkaRaftServer server;

    private EmbeddedBroker(TempFolder folder) throws IOException {
        this.folder = folder;
        InetAddress loopback = InetAddress.getAllByName(HOST)[0];
        try (ServerSocket clients = new ServerSocket(0, 1, loopback);
                ServerSocket controller = new ServerSocket(0, 1, loopback)) {
            broker = new Broker(HOST + ":" + clients.getLocalPort());
            settings = settings(
                    broker.address(),
                    HOST + ":" + controller.getLocalPort(),
                    folder.path().resolve("data"));
        }
    }

    public static EmbeddedBroker start() throws IOException {
        return start(Map.of());
    }

    /** With further broker settings. The listener for clients is named PLAINTEXT. */
    public static EmbeddedBroker start(Map<String, String> settings) throws IOException {
        EmbeddedBroker embedded = new EmbeddedBroker(TempFolder.create("kafka"));
        embedded.settings.putAll(settings);
        try {
            format(embedded.folder.path(), embedded.settings);
            embedded.resume();
            return embedded;
        } catch (IOException | RuntimeException e) {
            embedded.close();
            throw e;
        }
    }

    public Broker broker() {
        return broker;
    }

    /** Stops serving, and keeps the data. */
    public void suspend() {
        if (server != null) {
            server.shutdown();
            server.awaitShutdown();
            server = null;
        }
    }

    /** Serves the same data at the same address again. */
    public void resume() {
        server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
    }

    @Override
    public void close() throws IOException {
        try (folder) {
            suspend();
        }
    }

    /** Writes the {@link #SETTINGS_FILE} for such a broker in a process of its own. Data in the folder is kept. */
    public static void prepare(Path folder, String clients, String controller) throws IOException {
        format(folder, settings(clients, controller, folder.resolve("data")));
    }

    private static void format(Path folder, Properties settings) throws IOException {
        Path file = folder.resolve(SETTINGS_FILE);
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, null);
        }
        if (Files.exists(folder.resolve("data/meta.properties"))) {
            return;
        }
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        String[] arguments = {"format", "--cluster-id=" + Uuid.randomUuid(), "--config", file.toString()};
        if (StorageTool.execute(arguments, new PrintStream(said, true, StandardCharsets.UTF_8)) != 0) {
            throw new IOException("cannot format the broker's storage: " + said.toString(StandardCharsets.UTF_8));
        }
    }

    private static Properties settings(String clients, String controller, Path data) {
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", "1");
        settings.setProperty("listeners", "PLAINTEXT://" + clients + ",CONTROLLER://" + controller);
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        settings.setProperty("log.dirs", data.toString());
        settings.setProperty("num.partitions", "4");
        // With the defaults, which want three brokers, transactions hang and nothing fails.
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        // The rest only saves time and memory.
        settings.setProperty("offsets.topic.num.partitions", "1");
        settings.setProperty("transaction.state.log.num.partitions", "1");
        settings.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20));
        settings.setProperty("controlled.shutdown.enable", "false");
        return settings;
    }
}

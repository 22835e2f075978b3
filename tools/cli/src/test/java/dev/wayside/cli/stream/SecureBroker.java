package dev.wayside.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.kafka.Broker;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.TempFolder;
import dev.wayside.job.KafkaOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;
import picocli.CommandLine;

/** A broker with SASL over TLS and ACLs, which creates no topics. Only the user {@code fleet} may do all. */
final class SecureBroker implements AutoCloseable {
    static final String PASSWORD = "opensesame";
    static final String MODULE = "org.apache.kafka.common.security.plain.PlainLoginModule required ";
    private static final List<String> USERS =
            List.of("fleet", "job", "publish", "consume", "view", "newcomer", "sender");
    private static final String STORE_PASSWORD = "of-the-store";

    private final TempFolder folder = TempFolder.create("tls");
    private final Path certificate = folder.path().resolve("broker.pem");
    private final EmbeddedBroker kafka;
    final Broker broker;
    final Admin admin;

    private SecureBroker() throws Exception {
        String keys = folder.path().resolve("broker.p12").toString();
        keytool(keys, "-genkeypair", "-keyalg", "EC", "-dname", "CN=broker", "-ext", "san=ip:127.0.0.1");
        keytool(keys, "-exportcert", "-rfc", "-file", certificate.toString());
        kafka = EmbeddedBroker.start(Map.ofEntries(
                Map.entry("listener.security.protocol.map", "PLAINTEXT:SASL_SSL,CONTROLLER:PLAINTEXT"),
                Map.entry("inter.broker.listener.name", "PLAINTEXT"),
                Map.entry("auto.create.topics.enable", "false"),
                Map.entry("ssl.keystore.location", keys),
                Map.entry("ssl.keystore.password", STORE_PASSWORD),
                Map.entry("ssl.truststore.type", "PEM"),
                Map.entry("ssl.truststore.location", certificate.toString()),
                Map.entry("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer"),
                Map.entry("super.users", "User:fleet;User:ANONYMOUS"),
                Map.entry("sasl.enabled.mechanisms", "PLAIN"),
                Map.entry("sasl.mechanism.inter.broker.protocol", "PLAIN"),
                Map.entry(
                        "listener.name.plaintext.plain.sasl.jaas.config",
                        loginOf("fleet")
                                + USERS.stream()
                                        .map(user -> " user_" + user + "=\"" + PASSWORD + "\"")
                                        .collect(Collectors.joining())
                                + ";")));
        broker = CommandLine.populateCommand(
                        new KafkaOptions(), "--kafka", address(), "--kafka-config", configOf("fleet"))
                .toBroker();
        admin = Admin.create(broker.adminProperties());
    }

    private static void keytool(String store, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-alias", "broker", "-keystore", store, "-storepass", STORE_PASSWORD));
        Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(keytool.waitFor()).as(said).isZero();
    }

    static String loginOf(String user) {
        return MODULE + "username=\"" + user + "\" password=\"" + PASSWORD + "\"";
    }

    String address() {
        return kafka.broker().address();
    }

    String propertiesWith(String login) {
        return "security.protocol=SASL_SSL\nssl.truststore.type=PEM\nssl.truststore.location=" + certificate
                + "\nsasl.mechanism=PLAIN\nsasl.jaas.config=" + login;
    }

    /** A file for {@code --kafka-config}. */
    String configOf(String user) throws IOException {
        return Files.writeString(folder.path().resolve(user + ".properties"), propertiesWith(loginOf(user) + ";"))
                .toString();
    }

    void createTopics(List<String> names) throws Exception {
        admin.createTopics(names.stream()
                        .map(name -> new NewTopic(name, 1, (short) 1)
                                .configs(Map.of("cleanup.policy", name.endsWith("snapshots") ? "compact" : "delete")))
                        .toList())
                .all()
                .get();
        while (!admin.listTopics().names().get().containsAll(names)) {
            Thread.sleep(20);
        }
    }

    @Override
    public void close() throws IOException {
        try (folder;
                kafka) {
            admin.close();
        }
    }

    /** Gives test classes one between them. */
    static final class Shared extends TypeBasedParameterResolver<SecureBroker> {
        @Override
        public SecureBroker resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(SecureBroker.class, key -> start(), SecureBroker.class);
        }

        private static SecureBroker start() {
            try {
                return new SecureBroker();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }
}

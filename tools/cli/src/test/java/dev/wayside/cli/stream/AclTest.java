package dev.wayside.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.BackgroundRun;
import dev.wayside.cli.CommandResult;
import dev.wayside.connectors.kafka.Topics;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.utils.SecurityUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command as a user of its own, with exactly the ACLs that the manual lists. */
@ExtendWith(SecureBroker.Shared.class)
class AclTest {
    private static final Topics TOPICS =
            new Topics("acl.in", "acl.activity", "acl.rejects", "acl.snapshots", "acl.intervals");

    @TempDir
    static Path folder;

    private static SecureBroker kafka;
    private static Path labels;
    private static Path drive;

    @BeforeAll
    static void start(SecureBroker shared) throws Exception {
        kafka = shared;
        kafka.createTopics(TOPICS.all());
        labels = Files.writeString(folder.resolve("labels.csv"), "text,lon,lat\nCastle,8.4,49\n");
        drive = Files.writeString(
                folder.resolve("car.csv"),
                "time,lat,lon\n2024-01-01T00:00:00Z,49,8.4\n2024-01-01T00:00:02Z,49.0002,8.4\n");
    }

    /** The rows of the manual's table whose first cell has this word, granted to the user. */
    private static List<AclBinding> listedFor(String word, String user) throws IOException {
        List<AclBinding> acls = new ArrayList<>();
        String table = Files.readString(Path.of("../../docs/using/operations.md"))
                .replaceFirst("(?s).*## ACLs.*?---\\|\n(.*?)\n\n.*", "$1");
        table.lines()
                .map(row -> row.split(" ?\\| ?", -1))
                .filter(cells -> cells[1].contains(word))
                .forEach(cells -> {
                    for (String right : cells[3].split(", ", -1)) {
                        resourcesOf(cells[2])
                                .forEach(resource -> acls.add(new AclBinding(
                                        resource,
                                        new AccessControlEntry(
                                                "User:" + user,
                                                "*",
                                                SecurityUtils.operation(right),
                                                AclPermissionType.ALLOW))));
                    }
                });
        assertThat(acls).isNotEmpty();
        return acls;
    }

    private static List<ResourcePattern> resourcesOf(String cell) {
        return switch (cell) {
            case "Input topics" -> topics(List.of(TOPICS.input()));
            case "Output topics" -> topics(TOPICS.outputs());
            case "The activity topic" -> topics(List.of(TOPICS.activity()));
            case "The snapshots topic" -> topics(List.of(TOPICS.snapshots()));
            case "The group `--name`" -> List.of(new ResourcePattern(ResourceType.GROUP, "acl", PatternType.LITERAL));
            case "Transactional ids with the prefix `--name`" ->
                List.of(new ResourcePattern(ResourceType.TRANSACTIONAL_ID, "acl", PatternType.PREFIXED));
            default -> throw new AssertionError(cell);
        };
    }

    private static List<ResourcePattern> topics(List<String> names) {
        return names.stream()
                .map(name -> new ResourcePattern(ResourceType.TOPIC, name, PatternType.LITERAL))
                .toList();
    }

    private static void grant(List<AclBinding> acls) throws Exception {
        kafka.admin.createAcls(acls).all().get();
        while (!kafka.admin.describeAcls(AclBindingFilter.ANY).values().get().containsAll(acls)) {
            Thread.sleep(20);
        }
    }

    private static void revoke(AclBinding acl) throws Exception {
        kafka.admin.deleteAcls(List.of(acl.toFilter())).all().get();
        while (!kafka.admin.describeAcls(acl.toFilter()).values().get().isEmpty()) {
            Thread.sleep(20);
        }
    }

    private static List<String> as(String user, String command, String... more) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of(command, "--kafka=" + kafka.address(), "--kafka-config=" + kafka.configOf(user)));
        if (command.equals("run") || command.equals("publish")) {
            arguments.add("--input-topic=" + TOPICS.input());
        }
        if (!command.equals("publish")) {
            arguments.add("--activity-topic=" + TOPICS.activity());
        }
        arguments.addAll(
                switch (command) {
                    case "run" ->
                        List.of(
                                "--labels=" + labels,
                                "--name=acl",
                                "--rejects-topic=" + TOPICS.rejects(),
                                "--snapshots-topic=" + TOPICS.snapshots(),
                                "--intervals-topic=" + TOPICS.intervals(),
                                "--checkpoint-interval=200ms");
                    case "view" -> List.of("--port=0", "--snapshots-topic=" + TOPICS.snapshots());
                    case "publish" -> List.of("--speed=max", drive.toString());
                    default -> List.of("--once");
                });
        arguments.addAll(List.of(more));
        return arguments;
    }

    @Test
    void theListedRightsAreEnoughAndOneThatIsRevokedEndsTheJob() throws Exception {
        for (String user : List.of("job", "publish", "consume", "view")) {
            grant(listedFor(user, user));
        }
        BackgroundRun run = new BackgroundRun(as("job", "run", "--kafka-property=partition.discovery.interval.ms=200"));
        try (BackgroundRun view = new BackgroundRun(as("view", "view"))) {
            view.awaitNotice("Ctrl-C stops");
            assertThat(CommandResult.of(as("publish", "publish").toArray()).status())
                    .isZero();
            run.await(kafka.broker, TOPICS.activity(), 5);
            assertThat(CommandResult.of(as("consume", "consume").toArray()).out())
                    .contains("Castle");
            URL vehicles = URI.create(view.err().replaceFirst("(?s).*(http://\\S+/).*", "$1api/fleet"))
                    .toURL();
            run.awaitThat(() -> {
                try (InputStream in =
                        vehicles.openConnection(java.net.Proxy.NO_PROXY).getInputStream()) {
                    return new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("car");
                }
            });
        }
        assertThat(run.err()).doesNotContain("restarts", "cannot");

        revoke(listedFor("job", "job").get(0));
        assertThat(run.awaitExit()).isOne();
        assertThat(run.err()).contains("the job failed", "lacks Read on the topic acl.in");
    }

    @ParameterizedTest
    @CsvSource({"job,run", "publish,publish", "consume,consume", "view,view"})
    void eachMissingRightIsNamedBeforeAnythingStarts(String word, String command) throws Exception {
        List<AclBinding> listed = listedFor(word, "newcomer");
        grant(listed);
        for (AclBinding acl : listed) {
            String right = SecurityUtils.operationName(acl.entry().operation());
            if (!right.equals("DescribeConfigs")) {
                revoke(acl);
                CommandResult.of(as("newcomer", command).toArray())
                        .assertRefused(
                                "lacks " + right + " on the ",
                                " " + acl.pattern().name(),
                                "kafka-acls.sh");
                grant(List.of(acl));
            }
        }
        for (AclBinding acl : listed) {
            revoke(acl);
        }
    }

    @Test
    void atLeastOnceTheJobRunsWithoutTheRightsThatOnlyItsChecksNeedAndSaysSo() throws Exception {
        grant(listedFor("job", "sender").stream()
                .filter(acl -> acl.pattern().resourceType() != ResourceType.TRANSACTIONAL_ID)
                .filter(acl -> !TOPICS.outputs().contains(acl.pattern().name())
                        || acl.entry().operation() == AclOperation.WRITE)
                .toList());
        try (BackgroundRun run = new BackgroundRun(as("sender", "run", "--delivery=at-least-once"))) {
            run.awaitNotice("Running with");
            assertThat(CommandResult.of(as(
                                            "fleet",
                                            "publish",
                                            Files.copy(drive, folder.resolve("late.csv"))
                                                    .toString())
                                    .toArray())
                            .status())
                    .isZero();
            run.awaitThat(() ->
                    CommandResult.of(as("fleet", "consume").toArray()).out().contains("\"late\""));
            assertThat(run.err())
                    .contains("without DescribeConfigs", "lacks Read on the topic acl.activity")
                    .doesNotContain("restarts");
        }
    }
}

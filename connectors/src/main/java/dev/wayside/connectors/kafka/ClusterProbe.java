package dev.wayside.connectors.kafka;

import dev.wayside.connectors.InputException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.FenceProducersOptions;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidTxnTimeoutException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/**
 * Finds out what a cluster has and allows. Few users may list the ACLs, and the broker reports rights only for topics,
 * so those on groups and transactions are tried with a member and an id that nothing uses.
 */
final class ClusterProbe implements AutoCloseable {
    private static final int ANSWER_MILLIS = (int) Broker.ANSWER.toMillis();

    /** A new cluster first has to create the topics in which it keeps groups and transactions. */
    private static final int COORDINATOR_MILLIS = 3 * ANSWER_MILLIS;

    private static final long PAUSE_MILLIS = 50;
    private static final String UNUSED = "-check";

    private final Broker broker;
    private final Admin admin;

    ClusterProbe(Broker broker, Admin admin) {
        this.broker = broker;
        this.admin = admin;
    }

    static ClusterProbe connect(Broker broker) {
        return new ClusterProbe(broker, Admin.create(broker.adminProperties()));
    }

    void requireAnswer() throws ExecutionException, InterruptedException {
        admin.describeCluster().nodes().get();
    }

    /** Empty if there is no such topic. A user without any right on it is not told whether there is. */
    Optional<Set<AclOperation>> rightsOn(String topic) throws ExecutionException, InterruptedException {
        DescribeTopicsOptions options =
                new DescribeTopicsOptions().includeAuthorizedOperations(true).timeoutMs(ANSWER_MILLIS);
        try {
            Set<AclOperation> rights = Objects.requireNonNull(admin.describeTopics(List.of(topic), options)
                            .allTopicNames()
                            .get()
                            .get(topic))
                    .authorizedOperations();
            // Having been answered takes Describe, so a broker that does not list it does not report rights.
            return Optional.of(
                    rights == null || !rights.contains(AclOperation.DESCRIBE)
                            ? EnumSet.allOf(AclOperation.class)
                            : rights);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                return Optional.empty();
            } else if (e.getCause() instanceof AuthorizationException) {
                return Optional.of(Set.of());
            }
            throw e;
        }
    }

    /** Empty if the user may not know. */
    Optional<String> cleanupPolicyOf(String topic) throws ExecutionException, InterruptedException {
        return setting(new ConfigResource(ConfigResource.Type.TOPIC, topic), TopicConfig.CLEANUP_POLICY_CONFIG);
    }

    private Optional<String> setting(ConfigResource of, String name) throws ExecutionException, InterruptedException {
        try {
            return Optional.ofNullable(
                            admin.describeConfigs(List.of(of), new DescribeConfigsOptions().timeoutMs(ANSWER_MILLIS))
                                    .all()
                                    .get()
                                    .get(of))
                    .map(config -> config.get(name))
                    .map(ConfigEntry::value);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Does nothing, and returns false, unless the cluster creates topics on first use. */
    boolean create(String topic, boolean compacted) throws ExecutionException, InterruptedException {
        String node = admin.describeCluster().nodes().get().iterator().next().idString();
        if (setting(new ConfigResource(ConfigResource.Type.BROKER, node), "auto.create.topics.enable")
                .filter(Boolean::parseBoolean)
                .isEmpty()) {
            return false;
        }
        NewTopic created = new NewTopic(topic, Optional.empty(), Optional.empty())
                .configs(
                        compacted
                                ? Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT)
                                : Map.of());
        try {
            admin.createTopics(List.of(created)).all().get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw new InputException("cannot create the topic " + topic + ": " + e.getMessage(), e);
            }
        }
        // The brokers learn of it a moment after the controller has confirmed it.
        for (long waited = 0; waited < ANSWER_MILLIS && rightsOn(topic).isEmpty(); waited += PAUSE_MILLIS) {
            Thread.sleep(PAUSE_MILLIS);
        }
        return true;
    }

    boolean mayReadGroup(String group) throws InterruptedException {
        RemoveMembersFromConsumerGroupOptions nobody =
                new RemoveMembersFromConsumerGroupOptions(List.of(new MemberToRemove("wayside" + UNUSED)));
        nobody.timeoutMs(COORDINATOR_MILLIS);
        return !fails(admin.removeMembersFromConsumerGroup(group, nobody).all(), AuthorizationException.class);
    }

    boolean mayWriteTransactions(String prefix) throws InterruptedException {
        return !fails(begin(prefix, COORDINATOR_MILLIS), AuthorizationException.class);
    }

    void requireTransactionTimeout(String prefix, Duration timeout) throws InterruptedException {
        if (fails(begin(prefix, (int) timeout.toMillis()), InvalidTxnTimeoutException.class)) {
            throw new InputException("Kafka at " + broker.address() + " allows no transaction of " + timeout.toMillis()
                    + " ms; raise its transaction.max.timeout.ms, or lower the Kafka property transaction.timeout.ms");
        }
    }

    /** The request that a producer begins with. The call's time-out is sent as that of the transaction. */
    private KafkaFuture<Void> begin(String prefix, int timeoutMillis) {
        return admin.fenceProducers(List.of(prefix + UNUSED), new FenceProducersOptions().timeoutMs(timeoutMillis))
                .all();
    }

    /** Whether a coordinator refuses in this way. Any other answer shows that the request got past that check. */
    private boolean fails(KafkaFuture<Void> answer, Class<? extends Exception> refusal) throws InterruptedException {
        try {
            answer.get(COORDINATOR_MILLIS, TimeUnit.MILLISECONDS);
            return false;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TimeoutException) {
                throw noCoordinator();
            }
            return refusal.isInstance(e.getCause());
        } catch (java.util.concurrent.TimeoutException e) {
            throw noCoordinator();
        }
    }

    private InputException noCoordinator() {
        return new InputException("Kafka at " + broker.address() + " has no coordinator for groups or transactions; "
                + "with fewer than three brokers, lower its offsets.topic.replication.factor, "
                + "transaction.state.log.replication.factor and transaction.state.log.min.isr");
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}

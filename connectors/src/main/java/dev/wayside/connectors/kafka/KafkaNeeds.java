package dev.wayside.connectors.kafka;

import dev.wayside.connectors.InputException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.acl.AclOperation;
import org.jspecify.annotations.Nullable;

/**
 * The topics and rights that a command needs of a Kafka cluster. Clients retry without end where one is missing, so
 * they are checked first, and all missing rights are named at once.
 */
@SuppressWarnings("serial") // The collections are the JDK's serializable ones.
public final class KafkaNeeds implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broker broker;
    private final Map<String, Set<AclOperation>> topics = new LinkedHashMap<>();
    private final Set<String> createdCompacted = new LinkedHashSet<>();
    private final Set<String> checkedCompacted = new LinkedHashSet<>();
    private final List<String> transactionPrefixes = new ArrayList<>();
    private Duration transactionTimeout = Duration.ZERO;
    private @Nullable String group;

    public KafkaNeeds(Broker broker) {
        this.broker = broker;
    }

    public KafkaNeeds describe(String topic) {
        return topic(topic, AclOperation.DESCRIBE);
    }

    public KafkaNeeds read(String topic) {
        return topic(topic, AclOperation.READ);
    }

    public KafkaNeeds write(String topic) {
        return topic(topic, AclOperation.WRITE);
    }

    private KafkaNeeds topic(String topic, AclOperation right) {
        topics.computeIfAbsent(topic, name -> EnumSet.noneOf(AclOperation.class))
                .add(right);
        return this;
    }

    /** If the topic has to be created, it is created with compaction. */
    public KafkaNeeds compactedIfNew(String topic) {
        createdCompacted.add(topic);
        return this;
    }

    public KafkaNeeds compacted(String topic) {
        checkedCompacted.add(topic);
        return compactedIfNew(topic);
    }

    public KafkaNeeds group(String name) {
        group = name;
        return this;
    }

    public KafkaNeeds transactions(String prefix, Duration timeout) {
        transactionPrefixes.add(prefix);
        transactionTimeout = timeout;
        return this;
    }

    /**
     * Throws an {@link InputException} unless the cluster answers and meets the needs. Where the cluster creates topics
     * on first use, the missing ones are created now, with a notice.
     */
    public void require(Consumer<String> notices) throws InterruptedException {
        broker.requireValidProperties();
        try (ClusterProbe cluster = ClusterProbe.connect(broker)) {
            cluster.requireAnswer();
            for (String topic : topics.keySet()) {
                if (cluster.rightsOn(topic).isEmpty() && cluster.create(topic, createdCompacted.contains(topic))) {
                    notices.accept("created the topic " + topic + " with the broker's defaults"
                            + (createdCompacted.contains(topic) ? " and compaction" : ""));
                }
            }
            Optional<String> problem = problem(cluster);
            problem = problem.isPresent() ? problem : uncompacted(cluster, notices);
            if (problem.isPresent()) {
                throw new InputException(problem.get());
            }
            if (!transactionPrefixes.isEmpty()) {
                cluster.requireTransactionTimeout(transactionPrefixes.get(0), transactionTimeout);
            }
        } catch (ExecutionException | KafkaException e) {
            throw KafkaFailures.explain(broker, e);
        }
    }

    /**
     * What a command could not go on without, with the remedy. It creates no topic, but renews one unused transactional
     * id for each prefix. It throws if the cluster does not answer.
     */
    public Optional<String> problem(Admin admin) throws ExecutionException, InterruptedException {
        return problem(new ClusterProbe(broker, admin));
    }

    /** A topic that should be compacted and is not, with the remedy. */
    public Optional<String> uncompacted(Admin admin) throws ExecutionException, InterruptedException {
        return uncompacted(new ClusterProbe(broker, admin), notice -> {});
    }

    private Optional<String> problem(ClusterProbe cluster) throws ExecutionException, InterruptedException {
        List<String> lacking = new ArrayList<>();
        for (Map.Entry<String, Set<AclOperation>> topic : topics.entrySet()) {
            Optional<Set<AclOperation>> granted = cluster.rightsOn(topic.getKey());
            if (granted.isEmpty()) {
                return Optional.of(missing(topic.getKey()));
            }
            topic.getValue().stream()
                    .filter(right -> !granted.get().contains(right))
                    .forEach(right -> lacking.add(nameOf(right) + " on the topic " + topic.getKey()));
        }
        if (group != null && !cluster.mayReadGroup(group)) {
            lacking.add("Read on the group " + group);
        }
        for (String prefix : transactionPrefixes) {
            if (!cluster.mayWriteTransactions(prefix)) {
                lacking.add("Write on the transactional ids that begin with " + prefix);
            }
        }
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of("the user of Kafka at " + broker.address() + " lacks " + String.join(", ", lacking)
                        + "; grant that with kafka-acls.sh --add");
    }

    private Optional<String> uncompacted(ClusterProbe cluster, Consumer<String> notices)
            throws ExecutionException, InterruptedException {
        for (String topic : checkedCompacted) {
            Optional<String> policy = cluster.cleanupPolicyOf(topic);
            if (policy.isEmpty()) {
                notices.accept("cannot check that the topic " + topic + " is compacted without DescribeConfigs on it");
            } else if (!policy.get().contains("compact")) {
                return Optional.of("the topic " + topic
                        + " is not compacted, so it would keep the positions of ended trips; "
                        + "run kafka-configs.sh --alter --topic " + topic + " --add-config cleanup.policy=compact");
            }
        }
        return Optional.empty();
    }

    private String missing(String topic) {
        return "Kafka at " + broker.address() + " has no topic " + topic + "; create it with kafka-topics.sh --create"
                + (createdCompacted.contains(topic) ? " --config cleanup.policy=compact" : "")
                + ", or name another one";
    }

    /** As {@code kafka-acls.sh} spells it. */
    private static String nameOf(AclOperation right) {
        return right.name().charAt(0) + right.name().substring(1).toLowerCase(Locale.ROOT);
    }
}

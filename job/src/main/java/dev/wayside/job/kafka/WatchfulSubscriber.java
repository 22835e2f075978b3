package dev.wayside.job.kafka;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.kafka.KafkaNeeds;
import dev.wayside.job.failures.Unrecoverable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.connector.kafka.source.enumerator.subscriber.KafkaSubscriber;
import org.apache.kafka.clients.admin.AdminClient;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lists the input's partitions, as the JobManager does periodically, and first checks the job's needs again. A topic or
 * a right that has gone ends the job, whose tasks would restart for ever. A broker that is away does not.
 */
@SuppressWarnings("serial") // The JDK's immutable collections are serializable.
final class WatchfulSubscriber implements KafkaSubscriber {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(WatchfulSubscriber.class);
    private static final int ANSWER_MILLIS = 10_000;

    /** One broker may hear of a new topic or ACL later than another. */
    private static final long SECOND_LOOK_MILLIS = 2000;

    private final List<String> inputs;

    /** The state holds offsets of the inputs, and trips whose starts are in the activity topic. */
    private final List<String> continued;

    private final KafkaNeeds needs;
    private final Map<String, String> ids = new HashMap<>();
    private Set<TopicPartition> known = Set.of();

    WatchfulSubscriber(List<String> inputs, String activity, KafkaNeeds needs) {
        this.inputs = List.copyOf(inputs);
        this.continued = Stream.concat(inputs.stream(), Stream.of(activity)).toList();
        this.needs = needs;
    }

    @Override
    public Set<TopicPartition> getSubscribedTopicPartitions(AdminClient admin) {
        try {
            if (problem(admin).isPresent()) {
                Thread.sleep(SECOND_LOOK_MILLIS);
                problem(admin).ifPresent(problem -> {
                    throw Unrecoverable.because(problem);
                });
            }
            // The records are right all the same, and a program written against 0.1.0 may never have checked it.
            needs.uncompacted(admin).ifPresent(problem -> LOG.warn("{}", problem));
            known = admin
                    .describeTopics(inputs, new DescribeTopicsOptions().timeoutMs(ANSWER_MILLIS))
                    .allTopicNames()
                    .get()
                    .values()
                    .stream()
                    .flatMap(topic ->
                            topic.partitions().stream().map(part -> new TopicPartition(topic.name(), part.partition())))
                    .collect(Collectors.toUnmodifiableSet());
        } catch (ExecutionException | InputException e) {
            // The client refuses in this way while the job is stopping.
            if (!(e.getCause() instanceof IllegalStateException)) {
                LOG.warn("Cannot check the job's topics and rights for now: {}", e.getMessage());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return known;
    }

    private Optional<String> problem(AdminClient admin) throws ExecutionException, InterruptedException {
        for (String topic : continued) {
            if (wasDeleted(topic, admin)) {
                return Optional.of("the topic " + topic + " was deleted, so the job's state no longer fits it; "
                        + "create it if it is still missing, and start the job without state");
            }
        }
        return needs.problem(admin)
                .map(problem -> problem + ", and then submit the job again from its latest checkpoint");
    }

    /** A broker may at once create it anew for the next writer, but then under another id. */
    private boolean wasDeleted(String topic, AdminClient admin) throws ExecutionException, InterruptedException {
        try {
            String id = Objects.requireNonNull(
                            admin.describeTopics(List.of(topic), new DescribeTopicsOptions().timeoutMs(ANSWER_MILLIS))
                                    .allTopicNames()
                                    .get()
                                    .get(topic))
                    .topicId()
                    .toString();
            return !id.equals(ids.computeIfAbsent(topic, first -> id));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TimeoutException) {
                throw e;
            }
            return e.getCause() instanceof UnknownTopicOrPartitionException;
        }
    }
}

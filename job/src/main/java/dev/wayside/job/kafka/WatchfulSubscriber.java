package dev.wayside.job.kafka;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.kafka.KafkaNeeds;
import dev.wayside.job.failures.Unrecoverable;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.flink.connector.kafka.source.enumerator.subscriber.KafkaSubscriber;
import org.apache.kafka.clients.admin.AdminClient;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.common.TopicPartition;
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

    private final List<String> topics;
    private final KafkaNeeds needs;
    private Set<TopicPartition> known = Set.of();

    WatchfulSubscriber(List<String> topics, KafkaNeeds needs) {
        this.topics = List.copyOf(topics);
        this.needs = needs;
    }

    @Override
    public Set<TopicPartition> getSubscribedTopicPartitions(AdminClient admin) {
        try {
            if (needs.problem(admin).isPresent()) {
                Thread.sleep(SECOND_LOOK_MILLIS);
                needs.problem(admin).ifPresent(problem -> {
                    throw Unrecoverable.because(problem + ", and then submit the job again from its latest checkpoint");
                });
            }
            known = admin
                    .describeTopics(topics, new DescribeTopicsOptions().timeoutMs(ANSWER_MILLIS))
                    .allTopicNames()
                    .get()
                    .values()
                    .stream()
                    .flatMap(topic ->
                            topic.partitions().stream().map(part -> new TopicPartition(topic.name(), part.partition())))
                    .collect(Collectors.toUnmodifiableSet());
        } catch (ExecutionException | InputException e) {
            LOG.warn("Cannot check the job's topics and rights for now: {}", e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return known;
    }
}

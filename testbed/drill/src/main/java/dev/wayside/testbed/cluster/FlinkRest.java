package dev.wayside.testbed.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wayside.connectors.OperationFailedException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The few calls of Flink's REST API that the local cluster and the drill need. */
public final class FlinkRest {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI address;

    public FlinkRest(URI address) {
        this.address = address;
    }

    public record Job(String id, String name, String state) {}

    /** How often a job was restored, and from which checkpoint or savepoint last; empty if never. */
    public record Restores(int count, String latestPath) {}

    URI address() {
        return address;
    }

    int taskManagers() throws IOException, InterruptedException {
        return get("/overview").path("taskmanagers").asInt();
    }

    /** Those that have not ended. */
    public List<Job> jobs() throws IOException, InterruptedException {
        return get("/jobs/overview")
                .path("jobs")
                .valueStream()
                .filter(job -> job.path("end-time").asLong() < 0)
                .map(job -> new Job(
                        job.path("jid").asText(),
                        job.path("name").asText(),
                        job.path("state").asText()))
                .toList();
    }

    public Restores restores(Job job) throws IOException, InterruptedException {
        JsonNode checkpoints = get("/jobs/" + job.id() + "/checkpoints");
        return new Restores(
                checkpoints.at("/counts/restored").asInt(),
                checkpoints.at("/latest/restored/external_path").asText());
    }

    public int parallelism(Job job) throws IOException, InterruptedException {
        return get("/jobs/" + job.id()).at("/vertices/0/parallelism").asInt();
    }

    public String stateBackend(Job job) throws IOException, InterruptedException {
        return get("/jobs/" + job.id() + "/checkpoints/config")
                .path("state_backend")
                .asText();
    }

    /** As {@code flink stop}. Returns the savepoint's path. */
    public String stopWithSavepoint(Job job, Path folder, Waiter waiter) throws Exception {
        String body = JSON.createObjectNode()
                .put("targetDirectory", "file://" + folder)
                .toString();
        JsonNode accepted =
                send(request("/jobs/" + job.id() + "/stop").POST(HttpRequest.BodyPublishers.ofString(body)));
        String progress = "/jobs/" + job.id() + "/savepoints/"
                + accepted.path("request-id").asText();
        waiter.until("the savepoint is written", () -> get(progress).hasNonNull("operation"));
        JsonNode outcome = get(progress).path("operation");
        if (!outcome.hasNonNull("location")) {
            throw new OperationFailedException("the savepoint failed: "
                    + outcome.at("/failure-cause/stack-trace")
                            .asText()
                            .lines()
                            .findFirst()
                            .orElse(""));
        }
        waiter.until(
                "the job has stopped",
                () -> jobs().stream().noneMatch(other -> other.id().equals(job.id())));
        return outcome.path("location").asText();
    }

    private JsonNode get(String path) throws IOException, InterruptedException {
        return send(request(path));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path)).timeout(TIMEOUT);
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() / 100 != 2) {
            throw new IOException(response.uri() + " answered with HTTP " + response.statusCode());
        }
        return JSON.readTree(response.body());
    }
}

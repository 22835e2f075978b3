package dev.wayside.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ViewerServerTest {
    private static final String APP = "http://localhost:5173";

    private final Fleet fleet = new Fleet(Duration.ofSeconds(5));
    private final VehicleLabeler car = new Engine(
                    LabelIndex.of(List.of(Label.of("n1", "Café", 8.4, 49, 40, 16, 1))), Options.DEFAULT)
            .vehicle("Car 1", fleet::accept, rejection -> {});
    private final HttpClient http = HttpClient.newHttpClient();
    private ViewerServer server;

    @BeforeEach
    void start() throws IOException {
        server = new ViewerServer(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), fleet, Streets.NONE, List.of(APP));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void drive(int from, int to) {
        for (int second = from; second < to; second++) {
            car.accept(
                    new Message.Position(Fix.of((1_700_000_000L + second) * Micros.SECOND, 8.4, 49 + second * 1e-4)));
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(server.url() + path));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return http.send(request.build(), BodyHandlers.ofString());
    }

    @Test
    void listsAndSearchesTheFleet() throws Exception {
        drive(0, 5);
        assertThat(send(request("api/fleet?q=car+1")).body())
                .contains("\"driving\":1", "{\"vehicle\":\"Car 1\",\"state\":\"driving\",\"labels\":1}");
        assertThat(send(request("api/fleet?q=bus")).body()).contains("\"matching\":0", "\"labels\":1");
    }

    @Test
    void namesWhatIsWrongWithARequest() throws Exception {
        assertThat(send(request("api/stream")).body()).isEqualTo("bad query: vehicle is missing\n");
        assertThat(send(request("api/streets?column=x&row=1")).statusCode()).isEqualTo(400);
        assertThat(send(request("other")).statusCode()).isEqualTo(404);
        assertThat(send(request("api/fleet").DELETE()).statusCode()).isEqualTo(405);
    }

    @Test
    void letsOnlyTheNamedOriginsRead() throws Exception {
        assertThat(send(request("api/fleet").header("Origin", APP)).headers().allValues("Access-Control-Allow-Origin"))
                .containsExactly(APP);
        assertThat(send(request("api/fleet").header("Origin", "http://localhost:1"))
                        .headers()
                        .allValues("Access-Control-Allow-Origin"))
                .isEmpty();
    }

    @Test
    void onLoopbackItAnswersToNoOtherName() throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
            socket.getOutputStream()
                    .write("GET /api/fleet HTTP/1.1\r\nHost: elsewhere.example\r\n\r\n"
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                            .readLine())
                    .contains("403");
        }
    }

    @Test
    void refusesAStreamPastTheLimitAndStillServesThePage() throws Exception {
        List<HttpResponse<InputStream>> streams = new ArrayList<>();
        for (int i = 0; i <= ViewerServer.MAX_STREAMS; i++) {
            streams.add(http.send(request("api/stream?vehicle=a").build(), BodyHandlers.ofInputStream()));
        }
        assertThat(streams.stream().filter(response -> response.statusCode() == 200))
                .hasSize(ViewerServer.MAX_STREAMS);
        assertThat(streams.get(ViewerServer.MAX_STREAMS).statusCode()).isEqualTo(503);
        assertThat(send(request("")).body()).startsWith("<!doctype html>");
    }

    @Test
    void aReaderThatFallsBehindGetsASnapshotAndNoBacklog() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TripStream stream = new TripStream(fleet, "Car 1", out);
        drive(0, 5);
        JsonNode first = nextEvent(stream, out);
        drive(5, 7);
        JsonNode second = nextEvent(stream, out);
        drive(7, 1000);
        JsonNode late = nextEvent(stream, out);

        assertThat(first.get(0).get("type").asText()).isEqualTo("snapshot");
        assertThat(second.findValuesAsText("type")).containsExactly("camera", "camera");
        assertThat(second.get(0).get("seq").asInt()).isEqualTo(first.size());
        assertThat(late.get(0).get("type").asText()).isEqualTo("snapshot");
        assertThat(late.size()).isBetween(5, 15);
    }

    private static JsonNode nextEvent(TripStream stream, ByteArrayOutputStream out) throws IOException {
        out.reset();
        stream.sendNews();
        return Page.JSON.readTree(out.toString(StandardCharsets.UTF_8).substring("data: ".length()));
    }
}

package dev.wayside.cli.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.connectors.json.RecordJsonReader;
import dev.wayside.viewer.Streets;
import dev.wayside.viewer.ViewerServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A real viewer's server that the browser tests start, feed and stop over HTTP; see rig.js. */
final class SteeredViewer implements AutoCloseable {
    private static final InetAddress HOST = InetAddress.getLoopbackAddress();

    private final HttpServer control = HttpServer.create(new InetSocketAddress(HOST, 0), 0);
    private Fleet fleet = new Fleet(Duration.ZERO);
    private @Nullable ViewerServer viewer;

    SteeredViewer() throws IOException {
        control.createContext("/", this::handle);
        control.start();
    }

    String controlUrl() {
        return "http://" + HOST.getHostAddress() + ":" + control.getAddress().getPort() + "/";
    }

    private synchronized void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode body = new ObjectMapper().readTree(exchange.getRequestBody());
            switch (exchange.getRequestURI().getPath()) {
                case "/start" -> start(body);
                case "/feed" ->
                    body.forEach(json -> fleet.accept(Objects.requireNonNull(RecordJsonReader.parse(json.toString()))));
                default -> stop();
            }
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write((viewer == null ? "" : viewer.url()).getBytes(StandardCharsets.UTF_8));
        }
    }

    private void start(JsonNode options) throws IOException {
        stop();
        fleet = new Fleet(Duration.ofSeconds(options.path("historySeconds").asLong()));
        viewer = new ViewerServer(
                new InetSocketAddress(HOST, options.path("port").asInt()),
                fleet,
                Streets.NONE,
                List.of(options.path("origin").asText()));
    }

    private synchronized void stop() {
        if (viewer != null) {
            viewer.close();
            viewer = null;
        }
    }

    @Override
    public void close() {
        control.stop(0);
        stop();
    }
}

package dev.wayside.viewer;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.model.geometry.Require;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the live viewer and its HTTP interface from a {@link Fleet} that someone else keeps up to date. */
public final class ViewerServer implements AutoCloseable {
    static final int MAX_STREAMS = 64;

    private static final int OTHER_THREADS = 8;
    private static final long POLL_MILLIS = 100;
    private static final Duration STALL_LIMIT = Duration.ofSeconds(30);
    private static final Pattern LOOPBACK_HOST = Pattern.compile("(?i)(localhost|127(\\.\\d+){3}|\\[[0:]*:1])(:\\d+)?");

    private final Fleet fleet;
    private final FleetSummary summary;
    private final Streets streets;
    private final List<String> allowedOrigins;
    private final byte[] page = Page.live();
    private final Semaphore streams = new Semaphore(MAX_STREAMS);
    private final ExecutorService threads = Executors.newFixedThreadPool(MAX_STREAMS + OTHER_THREADS);
    private final ScheduledThreadPoolExecutor watchdog = new ScheduledThreadPoolExecutor(1);
    private final HttpServer server;
    private volatile boolean kafkaAnswers = true;

    private interface Writing {
        void run() throws IOException;
    }

    /** Pages from the allowed origins may read the interface too. */
    public ViewerServer(InetSocketAddress address, Fleet fleet, Streets streets, List<String> allowedOrigins)
            throws IOException {
        this.fleet = fleet;
        this.streets = streets;
        this.allowedOrigins = List.copyOf(allowedOrigins);
        summary = new FleetSummary(fleet);
        watchdog.setRemoveOnCancelPolicy(true);
        server = HttpServer.create(address, 0);
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    public String url() {
        InetSocketAddress address = server.getAddress();
        String host = address.getAddress().isAnyLocalAddress()
                ? "localhost"
                : address.getAddress().getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort() + "/";
    }

    public void setKafkaAnswers(boolean answers) {
        kafkaAnswers = answers;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String origin = exchange.getRequestHeaders().getFirst("Origin");
            if (origin != null && allowedOrigins.contains(origin)) {
                exchange.getResponseHeaders().set("Access-Control-Allow-Origin", origin);
            }
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            // Or else any web page could read the fleet's places, by pointing its own name at the loopback address.
            if (server.getAddress().getAddress().isLoopbackAddress()
                    && !LOOPBACK_HOST
                            .matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host")))
                            .matches()) {
                refuse(exchange, 403, "this viewer answers only to localhost; see --host");
            } else if (!exchange.getRequestMethod().equals("GET")) {
                refuse(exchange, 405, "only GET is served");
            } else {
                route(exchange);
            }
        }
    }

    private void route(HttpExchange exchange) throws IOException {
        try {
            Map<String, String> query = parse(exchange.getRequestURI().getRawQuery());
            switch (exchange.getRequestURI().getPath()) {
                case "/" -> send(exchange, 200, "text/html; charset=utf-8", page);
                case "/api/fleet" ->
                    sendJson(
                            exchange,
                            summary.toJson(query.getOrDefault("q", ""))
                                    .put("kafka", kafkaAnswers)
                                    .put("streets", !streets.isEmpty()));
                case "/api/streets" ->
                    sendJson(
                            exchange,
                            streets.shapesOf(new Streets.Tile(
                                    Integer.parseInt(required(query, "column")),
                                    Integer.parseInt(required(query, "row")))));
                case "/api/stream" -> stream(exchange, required(query, "vehicle"));
                default -> refuse(exchange, 404, "there is no such page");
            }
        } catch (IllegalArgumentException e) {
            refuse(exchange, 400, "bad query: " + e.getMessage());
        }
    }

    private void stream(HttpExchange exchange, String vehicle) throws IOException {
        if (!streams.tryAcquire()) {
            refuse(exchange, 503, "all " + MAX_STREAMS + " streams are in use");
            return;
        }
        try {
            exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
            exchange.sendResponseHeaders(200, 0);
            TripStream stream = new TripStream(fleet, vehicle, exchange.getResponseBody());
            while (true) {
                unlessStalled(stream::sendNews);
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            streams.release();
        }
    }

    /** An interrupt closes the connection of a reader that has stopped reading, and so frees its thread. */
    private void unlessStalled(Writing writing) throws IOException {
        Future<?> alarm =
                watchdog.schedule(Thread.currentThread()::interrupt, STALL_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
        try {
            writing.run();
        } finally {
            alarm.cancel(false);
        }
    }

    private void sendJson(HttpExchange exchange, Object value) throws IOException {
        send(exchange, 200, "application/json", Page.JSON.writeValueAsBytes(value));
    }

    private void refuse(HttpExchange exchange, int status, String reason) throws IOException {
        send(exchange, status, "text/plain; charset=utf-8", (reason + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        boolean headOnly = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, headOnly ? -1 : body.length);
        if (!headOnly) {
            unlessStalled(() -> exchange.getResponseBody().write(body));
        }
    }

    private static Map<String, String> parse(@Nullable String query) {
        Map<String, String> values = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(query, "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            values.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        return values;
    }

    private static String required(Map<String, String> query, String name) {
        String value = query.getOrDefault(name, "");
        Require.that(!value.isEmpty(), name + " is missing");
        return value;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        watchdog.shutdownNow();
    }
}

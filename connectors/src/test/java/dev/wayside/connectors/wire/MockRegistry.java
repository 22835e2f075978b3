package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a schema registry's REST API that Wayside uses, on loopback, behind basic authentication. */
public final class MockRegistry implements AutoCloseable {
    public static final String CREDENTIALS = "fleet:s3cr:et";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpServer server;
    private final List<ObjectNode> entries = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private String failingPath = "none";
    private String readableSubjects = "";
    private boolean readOnly;

    public MockRegistry() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    public String url() {
        return "http://localhost:" + server.getAddress().getPort();
    }

    SchemaRegistry client() {
        return new SchemaRegistry(url() + "/", CREDENTIALS);
    }

    /**
     * Returns the entry, which has an {@code id} and may be added to. Its {@code version} is 1 unless it is given one.
     */
    public synchronized ObjectNode add(String subject, String schema) {
        ObjectNode entry = JSON.createObjectNode().put("subject", subject).put("schema", schema);
        entries.add(entry.put("id", entries.size() + 1));
        return entry;
    }

    /** Requests for this path get status 503. */
    public synchronized void failOn(String path) {
        failingPath = path;
    }

    /** As Redpanda does, answers 403 for an id that no subject with this prefix has. */
    synchronized void allowOnly(String subjectPrefix) {
        readableSubjects = subjectPrefix;
    }

    /** From now on, answers 403 to whoever registers a schema. */
    public synchronized void makeReadOnly() {
        readOnly = true;
    }

    public synchronized List<String> requests() {
        return List.copyOf(requests);
    }

    private synchronized void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String request = exchange.getRequestMethod() + " " + path;
        String query = exchange.getRequestURI().getQuery();
        String subject = query != null && query.startsWith("subject=") ? query.substring("subject=".length()) : null;
        requests.add(subject == null ? request : request + "?" + query);
        String expected = "Basic " + Base64.getEncoder().encodeToString(CREDENTIALS.getBytes(StandardCharsets.UTF_8));
        if (!expected.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            fail(exchange, 401, 401);
        } else if (path.equals(failingPath)) {
            fail(exchange, 503, 50001);
        } else if (readOnly && request.matches("POST /subjects/[^/]+/versions")) {
            fail(exchange, 403, 40301);
        } else if (request.matches("POST /subjects/[^/]+/versions")) {
            String schema =
                    JSON.readTree(exchange.getRequestBody()).get("schema").asText();
            send(exchange, 200, add(path.split("/", -1)[2], schema).deepCopy().retain("id"));
        } else if (request.startsWith("GET /schemas/ids/")) {
            findById(exchange, path.substring("/schemas/ids/".length()), subject);
        } else {
            find(exchange, request);
        }
    }

    /** Looks for the subject in every context, or without one in the default context. */
    private void findById(HttpExchange exchange, String id, @Nullable String subject) throws IOException {
        for (ObjectNode entry : entries) {
            String own = entry.get("subject").asText();
            boolean matches =
                    subject == null ? !own.startsWith(":") : own.equals(subject) || own.endsWith(":" + subject);
            if (matches && entry.get("id").asText().equals(id) && own.startsWith(readableSubjects)) {
                send(exchange, 200, entry.deepCopy().retain("subject", "schema", "schemaType", "references"));
                return;
            }
        }
        if (readableSubjects.isEmpty()) {
            fail(exchange, 404, 40403);
        } else {
            fail(exchange, 403, 403);
        }
    }

    private void find(HttpExchange exchange, String request) throws IOException {
        for (ObjectNode entry : entries) {
            String subject = " /subjects/" + entry.get("subject").asText();
            String version = "/versions/" + entry.path("version").asInt(1);
            if (request.equals("POST" + subject) || request.equals("GET" + subject + version)) {
                send(exchange, 200, entry);
                return;
            }
        }
        fail(exchange, 404, request.contains(" /subjects/") ? 40401 : 404);
    }

    private static void fail(HttpExchange exchange, int status, int code) throws IOException {
        send(exchange, status, JSON.createObjectNode().put("error_code", code).put("message", "Error " + code));
    }

    private static void send(HttpExchange exchange, int status, ObjectNode body) throws IOException {
        try (exchange) {
            byte[] bytes = JSON.writeValueAsBytes(body);
            exchange.getResponseHeaders().set("Content-Type", "application/vnd.schemaregistry.v1+json");
            // A kept connection would wait for a delayed acknowledgement in each answer.
            exchange.getResponseHeaders().set("Connection", "close");
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

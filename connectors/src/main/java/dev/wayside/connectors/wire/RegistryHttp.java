package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.MessageLimits;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.files.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Requests to a schema registry. No message holds the credentials, and no redirect is followed with them. */
final class RegistryHttp implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final int TIMEOUT_MILLIS = 5000;
    private static final int ATTEMPTS = 3;
    private static final long PAUSE_MILLIS = 200;
    private static final int TOO_MANY_REQUESTS = 429;

    private final String url;
    private final @Nullable String authorization;

    record Answer(int status, JsonNode body) {
        boolean isOk() {
            return status == HttpURLConnection.HTTP_OK;
        }

        /** The code tells the registry's own "not found" from that of a proxy or a wrong path. */
        boolean isNotFound() {
            return status == HttpURLConnection.HTTP_NOT_FOUND
                    && body.path("error_code").asInt() / 100 == status;
        }

        /** The registry's own refusal of one thing to a known user, unlike that of a proxy. */
        boolean isForbidden() {
            return status == HttpURLConnection.HTTP_FORBIDDEN && body.has("error_code");
        }

        /** Any answer that trying again would not change, such as that of a read-only registry. */
        boolean isRefusal() {
            return status / 100 == 4 && status != TOO_MANY_REQUESTS;
        }
    }

    RegistryHttp(String url, @Nullable String credentials) {
        if (url.contains("@")) {
            throw new InputException(
                    "the schema registry's URL must hold no password; put USER:PASSWORD in --schema-registry-auth-file");
        }
        if (!isWebAddress(url)) {
            throw new InputException("the schema registry's URL must be like https://HOST:PORT");
        }
        this.url = url.replaceFirst("/+$", "");
        authorization = credentials == null
                ? null
                : "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(StandardCharsets.UTF_8));
    }

    private static boolean isWebAddress(String url) {
        try {
            URI uri = new URI(url);
            return url.matches("https?://[^?#]+") && uri.getRawAuthority() != null && uri.getPort() <= 0xFFFF;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** A GET, or a POST if there is a body. Passing faults are tried again. */
    Answer send(String path, @Nullable JsonNode body) {
        for (int attempt = 1; ; attempt++) {
            try {
                Answer answer = sendOnce(path, body);
                boolean passing = answer.status() >= HttpURLConnection.HTTP_INTERNAL_ERROR
                        || answer.status() == TOO_MANY_REQUESTS;
                if (!passing || attempt == ATTEMPTS) {
                    return answer;
                }
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    throw failure("does not answer (" + Messages.cause(e)
                            + "); check --schema-registry, and that it is running");
                }
            }
            try {
                Thread.sleep(PAUSE_MILLIS * attempt);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw failure("had not answered when the request was cancelled");
            }
        }
    }

    RegistryException unexpected(String path, Answer answer) {
        String advice = switch (answer.status()) {
            case HttpURLConnection.HTTP_UNAUTHORIZED, HttpURLConnection.HTTP_FORBIDDEN ->
                "check --schema-registry-auth-file, and the user's rights";
            case HttpURLConnection.HTTP_CONFLICT -> "the subject holds an incompatible schema";
            default ->
                answer.body().has("message")
                        ? Messages.quote(answer.body().path("message").asText())
                        : "check --schema-registry";
        };
        return failure("gives no usable answer to " + path + " (HTTP " + answer.status() + "); " + advice);
    }

    private RegistryException failure(String problem) {
        return new RegistryException("the schema registry at " + url + " " + problem);
    }

    private Answer sendOnce(String path, @Nullable JsonNode body) throws IOException {
        HttpURLConnection http =
                (HttpURLConnection) URI.create(url + path).toURL().openConnection();
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setInstanceFollowRedirects(false);
        http.setRequestProperty("Accept", MEDIA_TYPE + ", application/json");
        if (authorization != null) {
            http.setRequestProperty("Authorization", authorization);
        }
        if (body != null) {
            http.setRequestProperty("Content-Type", MEDIA_TYPE);
            http.setDoOutput(true);
            try (OutputStream out = http.getOutputStream()) {
                out.write(body.toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        int status = http.getResponseCode();
        try (InputStream in =
                status < HttpURLConnection.HTTP_BAD_REQUEST ? http.getInputStream() : http.getErrorStream()) {
            return new Answer(status, WireJson.parse(in == null ? new byte[0] : in.readNBytes(MessageLimits.BYTES)));
        } catch (BadMessageException e) {
            return new Answer(status, MissingNode.getInstance());
        }
    }
}

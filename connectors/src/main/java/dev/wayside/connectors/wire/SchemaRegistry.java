package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.files.Messages;
import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** A schema registry with Confluent's REST API. One that is away or refuses gives a {@link RegistryException}. */
public final class SchemaRegistry implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_REFERENCES = 100;
    private static final Pattern CONTEXT = Pattern.compile(":\\.[^:]*:");

    private final RegistryHttp http;

    /** The credentials are USER:PASSWORD, for basic authentication. */
    public SchemaRegistry(String url, @Nullable String credentials) {
        http = new RegistryHttp(url, credentials);
    }

    static SchemaRegistry required(@Nullable SchemaRegistry registry) {
        if (registry == null) {
            throw new InputException("the format confluent needs --schema-registry URL");
        }
        return registry;
    }

    /** Checks the address and the credentials. The schema that it asks for may be missing, or another user's. */
    public void requireAnswer() {
        find("/schemas/ids/1");
    }

    /** The topic's subject tells the registry in which context to look, as Confluent's deserializer does. */
    Schema schema(int id, @Nullable String topic) throws BadMessageException {
        if (id < 0) {
            throw unusable(id, "is not in the registry");
        }
        String path = "/schemas/ids/" + id;
        RegistryHttp.Answer answer = find(topic == null ? path : path + "?subject=" + encode(topic + "-value"));
        // Subjects may be named in other ways, and not every registry then looks further by itself.
        if (!answer.isOk() && topic != null) {
            answer = find(path);
        }
        return new Parsing(id).parse(answer, "", "is");
    }

    /** Parses one schema, after those that it refers to. */
    private final class Parsing {
        private final Schema.Parser parser =
                new Schema.Parser().setValidate(false).setValidateDefaults(false);
        private final Set<String> seenPaths = new HashSet<>();
        private final Set<String> seenNames = new HashSet<>();
        private final int id;

        Parsing(int id) {
            this.id = id;
        }

        Schema parse(RegistryHttp.Answer answer, String outerContext, String verb) throws BadMessageException {
            if (answer.isForbidden()) {
                throw unusable(id, verb + " not in the registry, or not one that this user may read (HTTP 403)");
            } else if (!answer.isOk()) {
                throw unusable(id, verb + " not in the registry");
            }
            JsonNode entry = answer.body();
            String type = entry.path("schemaType").asText("AVRO");
            if (!type.equals("AVRO")) {
                throw unusable(id, "is " + Messages.quote(type) + ", not Avro");
            }
            for (JsonNode reference : entry.path("references")) {
                follow(reference, contextOf(entry.path("subject").asText(), outerContext));
            }
            try {
                return parser.parse(entry.path("schema").asText());
            } catch (RuntimeException e) {
                throw unusable(id, "is not valid Avro: " + Messages.quote(String.valueOf(e.getMessage())));
            }
        }

        /** Of two versions of one type the first counts, as it did for the serializer that wrote the message. */
        private void follow(JsonNode reference, String outerContext) throws BadMessageException {
            String subject = reference.path("subject").asText();
            String context = contextOf(subject, outerContext);
            String path = subjectPath(subject.startsWith(context) ? subject : context + subject) + "/versions/"
                    + reference.path("version").asInt();
            if (!seenNames.add(reference.path("name").asText(path)) || !seenPaths.add(path)) {
                return;
            } else if (seenPaths.size() > MAX_REFERENCES) {
                throw unusable(id, "refers to more than " + MAX_REFERENCES + " others");
            }
            // A version that has been soft-deleted still describes old messages.
            parse(find(path + "?deleted=true"), context, "refers to one that is");
        }
    }

    /** The prefix of a subject such as {@code :.staging:fleet-value}. */
    private static String contextOf(String subject, String ifNone) {
        Matcher context = CONTEXT.matcher(subject);
        return context.lookingAt() ? context.group() : ifNone;
    }

    private static BadMessageException unusable(int id, String problem) {
        return new BadMessageException(Kind.UNKNOWN_SCHEMA, "the schema " + id + " " + problem);
    }

    /** The answer holds a schema if it is OK. Redpanda forbids even the ids that it does not have. */
    private RegistryHttp.Answer find(String path) {
        RegistryHttp.Answer answer = http.send(path, null);
        boolean hasSchema = answer.isOk() && answer.body().path("schema").isTextual();
        if (!hasSchema && !answer.isNotFound() && !answer.isForbidden()) {
            throw http.unexpected(path, answer);
        }
        return answer;
    }

    /**
     * The schema's id under the subject TOPIC-RECORD, as by Confluent's TopicRecordNameStrategy, which lets several
     * types share a topic. It is looked up before it is registered, so that the right to read is enough if it is there.
     */
    int idOf(String topic, Schema schema) {
        return idOf(topic, schema, false).orElseThrow();
    }

    /** Empty if the registry does not have the schema, and will not take it from this user. */
    OptionalInt idIfAllowed(String topic, Schema schema) {
        return idOf(topic, schema, true);
    }

    private OptionalInt idOf(String topic, Schema schema, boolean mayBeRefused) {
        JsonNode body = JsonNodeFactory.instance.objectNode().put("schema", schema.toString());
        String path = subjectPath(topic + "-" + schema.getFullName());
        RegistryHttp.Answer answer = http.send(path, body);
        if (answer.isNotFound()) {
            path += "/versions";
            answer = http.send(path, body);
        }
        if (mayBeRefused && answer.isRefusal()) {
            return OptionalInt.empty();
        } else if (!answer.isOk() || !answer.body().path("id").isInt()) {
            throw http.unexpected(path, answer);
        }
        return OptionalInt.of(answer.body().path("id").intValue());
    }

    private static String subjectPath(String subject) {
        return "/subjects/" + encode(subject);
    }

    private static String encode(String subject) {
        return URLEncoder.encode(subject, StandardCharsets.UTF_8).replace("+", "%20");
    }
}

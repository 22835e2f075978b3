package dev.wayside.connectors.wire;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.MessageLimits;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.json.JsonErrors;
import dev.wayside.connectors.json.JsonMappers;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Parses one JSON object within the {@link MessageLimits}, and reads its fields. */
final class WireJson {
    private WireJson() {}

    static JsonNode parse(byte[] bytes) throws BadMessageException {
        try (JsonParser parser = JsonMappers.MESSAGES.createParser(bytes)) {
            JsonNode node = JsonMappers.MESSAGES.readTree(parser);
            if (node == null || !node.isObject() || parser.nextToken() != null) {
                throw new BadMessageException(Kind.MALFORMED, "the text is not one JSON object");
            }
            return node;
        } catch (StreamConstraintsException e) {
            throw new BadMessageException(Kind.TOO_LARGE, "the JSON is past a limit: " + JsonErrors.problem(e));
        } catch (JsonProcessingException e) {
            String problem = JsonErrors.isDuplicateField(e) ? "a field occurs twice" : "malformed JSON";
            throw new BadMessageException(Kind.MALFORMED, problem + JsonErrors.atColumn(e));
        } catch (IOException e) {
            throw new BadMessageException(Kind.MALFORMED, "the message is not Unicode text");
        }
    }

    /** Null unless the text is one JSON object. */
    static @Nullable JsonNode objectOrNull(String text) {
        try {
            return text.startsWith("{") ? parse(text.getBytes(StandardCharsets.UTF_8)) : null;
        } catch (BadMessageException e) {
            return null;
        }
    }

    /** A number counts as its digits, since senders quote numbers as they please. Null if missing or empty. */
    static @Nullable String textOrNull(JsonNode object, String field) {
        JsonNode value = object.path(field);
        if (value.isContainerNode()) {
            throw new IllegalArgumentException("the field " + Messages.quote(field) + " must be text or a number");
        }
        String text = textOf(value);
        return text.isEmpty() ? null : text;
    }

    /** Empty for a missing value. */
    static String textOf(JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return "";
        }
        return value.isDouble() && Double.isFinite(value.doubleValue()) ? plain(value) : value.asText();
    }

    /** Jackson's digits, unlike the JDK's, are the same in every Java version. */
    private static String plain(JsonNode number) {
        return new BigDecimal(NumberOutput.toString(number.doubleValue(), true))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String text(JsonNode object, String field) {
        String text = textOrNull(object, field);
        if (text == null) {
            throw new IllegalArgumentException("the field " + Messages.quote(field) + " is missing");
        }
        return text;
    }

    static double number(JsonNode object, String field) {
        JsonNode value = object.path(field);
        return value.isNumber() && Double.isFinite(value.doubleValue())
                ? value.doubleValue()
                : Numbers.parse(field, text(object, field));
    }

    static double numberOrNaN(JsonNode object, String field) {
        return textOrNull(object, field) == null ? Double.NaN : number(object, field);
    }
}

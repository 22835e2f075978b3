package dev.wayside.connectors.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.geometry.Require;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The top-level fields of one JSON object. Every fault is an {@link IllegalArgumentException} fit for a user. */
final class JsonFields {
    /** Texts, numbers and booleans as such; a nested value as its opening token. A null is left out. */
    private final Map<String, Object> values = new HashMap<>();

    JsonFields(String line) {
        try (JsonParser json = JsonFactories.RECORDS.createParser(line)) {
            Require.that(json.nextToken() == JsonToken.START_OBJECT, "not a JSON object");
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                JsonToken token = json.nextToken();
                if (token != JsonToken.VALUE_NULL && values.put(name, value(json, token)) != null) {
                    throw new IllegalArgumentException("the field " + Messages.quote(name) + " occurs twice");
                }
                json.skipChildren();
            }
            Require.that(json.nextToken() == null, "more than one JSON value on the line");
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("malformed JSON" + JsonErrors.atColumn(e), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object value(JsonParser json, JsonToken token) throws IOException {
        return switch (token) {
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> token;
        };
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    String text(String name) {
        return get(name, String.class, "text");
    }

    @Nullable
    String textOrNull(String name) {
        return has(name) ? text(name) : null;
    }

    boolean flag(String name) {
        return has(name) && get(name, Boolean.class, "true or false");
    }

    double number(String name) {
        double value = get(name, Number.class, "a number").doubleValue();
        if (!Double.isFinite(value)) {
            throw mustBe(name, "a finite number");
        }
        return value;
    }

    double numberOrZero(String name) {
        return has(name) ? number(name) : 0;
    }

    long whole(String name) {
        Number value = get(name, Number.class, "a whole number");
        if (value instanceof Integer || value instanceof Long) {
            return value.longValue();
        }
        throw mustBe(name, "a whole number");
    }

    int count(String name) {
        long value = whole(name);
        Require.between(name, (double) value, 0, Integer.MAX_VALUE);
        return (int) value;
    }

    <E extends Enum<E>> E choice(String name, E[] choices) {
        String value = text(name);
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(value)) {
                return choice;
            }
        }
        throw new IllegalArgumentException("unknown " + name + " " + Messages.quote(value));
    }

    private <T> T get(String name, Class<T> type, String expected) {
        Object value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException("the field '" + name + "' is missing");
        }
        if (!type.isInstance(value)) {
            throw mustBe(name, expected);
        }
        return type.cast(value);
    }

    private static IllegalArgumentException mustBe(String name, String expected) {
        return new IllegalArgumentException("the field '" + name + "' must be " + expected);
    }
}

package dev.wayside.connectors.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.geometry.Require;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The top-level fields of one JSON object. Every fault is an {@link IllegalArgumentException} fit for a user. */
final class JsonFields {
    /** Texts, numbers and booleans as such; an array's items as a list; anything deeper as its opening token. */
    private final Map<String, Object> values = new HashMap<>();

    JsonFields(String line) {
        try (JsonParser json = JsonFactories.RECORDS.createParser(line)) {
            Require.that(json.nextToken() == JsonToken.START_OBJECT, "not a JSON object");
            readFields(json, true);
            Require.that(json.nextToken() == null, "more than one JSON value on the line");
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("malformed JSON" + JsonErrors.atColumn(e), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonFields() {}

    /** A null is left out. */
    private void readFields(JsonParser json, boolean withArrays) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            JsonToken token = json.nextToken();
            Object value = withArrays && token == JsonToken.START_ARRAY ? items(json) : value(json, token);
            if (token != JsonToken.VALUE_NULL && values.put(name, value) != null) {
                throw new IllegalArgumentException("the field " + Messages.quote(name) + " occurs twice");
            }
            json.skipChildren();
        }
    }

    private static List<Object> items(JsonParser json) throws IOException {
        List<Object> items = new ArrayList<>();
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                JsonFields object = new JsonFields();
                object.readFields(json, false);
                items.add(object);
            } else {
                items.add(token);
                json.skipChildren();
            }
        }
        return items;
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

    /** Empty if the field is absent. */
    List<JsonFields> objects(String name) {
        List<?> items = has(name) ? get(name, List.class, "a list of objects") : List.of();
        if (!items.stream().allMatch(JsonFields.class::isInstance)) {
            throw mustBe(name, "a list of objects");
        }
        return items.stream().map(JsonFields.class::cast).toList();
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

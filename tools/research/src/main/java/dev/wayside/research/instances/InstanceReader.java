package dev.wayside.research.instances;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.solvers.Instance;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Streams an instance file. Whatever is malformed gives an {@link InputException} that names the entry. */
public final class InstanceReader {
    // NaN and Infinity are parsed, as Python writes them, so that the error can name the field.
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    private static final int MAX_WARNINGS = 3;

    private final InputFile file;
    private final JsonParser json;
    private final Consumer<String> warnings;
    private final SizeLimit limit;
    private final Set<String> warned = new HashSet<>();
    private final Map<String, Integer> labelNumbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final BitSet numeric = new BitSet();
    private final Entries presences = new Entries();
    private final Entries conflicts = new Entries();
    /** The list that is being read, or empty. */
    private String list = "";

    private int index;

    private InstanceReader(InputFile file, JsonParser json, long heapBytes, Consumer<String> warnings) {
        this.file = file;
        this.json = json;
        this.warnings = warnings;
        limit = new SizeLimit(file, heapBytes);
    }

    /** The intervals of a local file, without the labels' names. */
    public static Instance read(Path file, Consumer<String> warnings) {
        return read(file.toString(), StreamOpener.LOCAL, Runtime.getRuntime().maxMemory(), warnings)
                .instance();
    }

    public static NamedInstance read(String name, StreamOpener opener, long heapBytes, Consumer<String> warnings) {
        AtomicReference<NamedInstance> result = new AtomicReference<>();
        InputFile.read(name, opener, file -> {
            try (JsonParser json = JSON.createParser(file.bytes())) {
                result.set(new InstanceReader(file, json, heapBytes, warnings).read());
            }
        });
        return Objects.requireNonNull(result.get());
    }

    private NamedInstance read() throws IOException {
        try {
            readLists();
        } catch (JsonProcessingException e) {
            String cause = e.getOriginalMessage();
            boolean cutOff = e instanceof JsonEOFException || cause.startsWith("Unexpected end-of-input");
            throw malformed(
                    cutOff ? "the file is cut off" : "not valid JSON: " + cause.split(" \\(for |: enable ", 2)[0]);
        }
        labelNumbers.clear();
        return new InstanceBuilder(file, names, presences, conflicts, limit).build(numeric);
    }

    private void readLists() throws IOException {
        require(json.nextToken() == JsonToken.START_OBJECT, "expected an object with presences and conflicts");
        boolean hasPresences = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            json.nextToken();
            switch (field) {
                case "presences", "conflicts" -> readList(field);
                case "trips" -> json.skipChildren();
                default -> skip(field);
            }
            hasPresences |= field.equals("presences");
        }
        require(hasPresences, "'presences' is missing");
        require(json.nextToken() == null, "there is more after the instance");
    }

    private void readList(String name) throws IOException {
        require(json.hasToken(JsonToken.START_ARRAY), "'" + name + "' is not a list");
        list = name;
        for (index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
            readEntry(name.equals("presences"));
            limit.check(Math.max(names.size(), presences.size + conflicts.size));
        }
        list = "";
    }

    private void readEntry(boolean isPresence) throws IOException {
        require(json.hasToken(JsonToken.START_OBJECT), "not an object");
        int one = -1;
        int other = -1;
        double start = Double.NaN;
        double end = Double.NaN;
        double weight = 1;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            if (field.equals("start")) {
                start = number(field);
            } else if (field.equals("end")) {
                end = number(field);
            } else if (isPresence && field.equals("weight")) {
                weight = number(field);
            } else if (isPresence && field.equals("label")) {
                one = label();
                other = one;
                numeric.set(index, value.isNumeric());
            } else if (!isPresence && field.equals("labels")) {
                String problem = "'labels' is not a list of two labels";
                require(value == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY, problem);
                one = label();
                require(json.nextToken() != JsonToken.END_ARRAY, problem);
                other = label();
                require(json.nextToken() == JsonToken.END_ARRAY, problem);
            } else {
                skip(field);
            }
        }
        require(one >= 0, isPresence ? "'label' is missing" : "'labels' is missing");
        require(!Double.isNaN(start), "'start' is missing");
        require(!Double.isNaN(end), "'end' is missing");
        if (end < start) {
            throw malformed("the end " + end + " is before the start " + start + " for " + quoted(one));
        } else if (weight < 0) {
            throw malformed("the weight " + weight + " of " + quoted(one) + " is negative");
        } else if (!isPresence && one == other) {
            throw malformed(quoted(one) + " is in conflict with itself");
        }
        (isPresence ? presences : conflicts).add(one, other, start, end, weight);
    }

    private double number(String field) throws IOException {
        if (!json.currentToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
            String kind = json.hasToken(JsonToken.VALUE_STRING) ? "the text " : "";
            throw malformed("'" + field + "' is not a finite number, but " + kind + Messages.quote(json.getText()));
        }
        double value = json.getDoubleValue();
        if (Math.abs(value) >= 0x1p53
                && json.hasToken(JsonToken.VALUE_NUMBER_INT)
                && new BigDecimal(value).compareTo(new BigDecimal(json.getText())) != 0) {
            warn("whole numbers beyond 2^53 are rounded; subtract an offset to keep them exact");
        }
        return value + 0.0;
    }

    private int label() throws IOException {
        require(
                json.hasToken(JsonToken.VALUE_STRING) || (json.currentToken().isNumeric() && !json.isNaN()),
                "a label must be text or a number");
        require(
                json.getTextLength() <= Label.MAX_TEXT_LENGTH,
                "a label is longer than " + Label.MAX_TEXT_LENGTH + " characters");
        return labelNumbers.computeIfAbsent(json.getText(), id -> {
            limit.addLabel(id);
            names.add(id);
            return names.size() - 1;
        });
    }

    private void skip(String field) throws IOException {
        warn("the unknown field " + Messages.quote(field) + " is ignored");
        json.skipChildren();
    }

    private void warn(String warning) {
        if (warned.size() < MAX_WARNINGS && warned.add(warning)) {
            warnings.accept(file.name() + ": " + place() + warning);
        }
    }

    private String quoted(int label) {
        return "label " + Messages.quote(names.get(label));
    }

    private void require(boolean holds, String problem) {
        if (!holds) {
            throw malformed(problem);
        }
    }

    private InputException malformed(String problem) {
        return file.unusable(place() + problem);
    }

    private String place() {
        return (list.isEmpty() ? "" : list + "[" + index + "], ") + "line "
                + json.currentLocation().getLineNr() + ": ";
    }
}

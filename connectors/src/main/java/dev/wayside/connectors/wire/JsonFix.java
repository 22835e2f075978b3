package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.FixFields;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.Times;
import dev.wayside.connectors.files.UnresolvedTimeException;
import dev.wayside.model.smoothing.Origin;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one JSON object says about a fix. */
public final class JsonFix {
    private static final Set<Field> OPTIONAL =
            EnumSet.of(Field.SPEED, Field.HEADING, Field.ACCURACY, Field.VALID, Field.ZONE);

    private final JsonPaths paths;
    private final Surroundings around;
    private final JsonLayout layout;
    private final FixFields fields;
    private final @Nullable JsonNode message;
    private final boolean deletion;

    /** The message is the part that is in a tracker's dialect, if there is one. */
    JsonFix(JsonPaths paths, Surroundings around, JsonLayout layout, @Nullable JsonNode message, boolean deletion) {
        this.paths = paths;
        this.around = around;
        this.layout = layout;
        this.message = message;
        this.deletion = deletion && !layout.own();
        fields = layout.fields();
    }

    /** Whether the object is a message in its own right, so that its lists are about something else. */
    public boolean isOwn() {
        return layout.own() || deletion;
    }

    public boolean hasPosition() {
        return message != null || fields.hasPosition();
    }

    public boolean hasPositionAndTime() {
        return message != null || fields.missing().isEmpty();
    }

    public FixFields fields() {
        return fields;
    }

    /** The value at a place of the {@link #fields}. */
    public String text(int index) {
        int leaves = paths.leaves().size();
        return index < leaves ? paths.text(index) : around.text(index - leaves);
    }

    /** The vehicle by the usual names or the user's choice, or null. */
    public @Nullable String vehicle() {
        int index = fields.index(Field.VEHICLE);
        return index < 0 || text(index).isEmpty() ? null : text(index);
    }

    /** Whether the object has a field for the vehicle, even an empty one. */
    public boolean hasVehicleField() {
        return fields.index(Field.VEHICLE) >= 0
                || (layout.nullFields().contains(Field.VEHICLE) && !fields.isChosen(Field.VEHICLE));
    }

    /** The part that is in this dialect, or null. */
    @Nullable
    JsonNode messageIn(JsonDialect dialect) {
        return message != null && JsonDialect.of(message) == dialect ? message : null;
    }

    /** Throws an {@link UnresolvedTimeException} as {@link Times} does. */
    public ReportedFix read(Times times, Origin origin) throws BadMessageException {
        if (deletion) {
            throw new BadMessageException(Kind.NOT_A_FIX, "the change event has no new row");
        }
        try {
            return message == null ? readFlat(times, origin) : readDialect(message, times, origin);
        } catch (UnresolvedTimeException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(Kind.MALFORMED, e.getMessage());
        }
    }

    private ReportedFix readDialect(JsonNode object, Times times, Origin origin) throws BadMessageException {
        ReportedFix reported = JsonDialect.of(object).read(object, times, origin);
        requireChosenPaths();
        return new ReportedFix(
                reported.vehicle() == null || fields.isChosen(Field.VEHICLE) ? vehicle() : reported.vehicle(),
                fields.withChosen(reported.fix(), this::text, times));
    }

    private ReportedFix readFlat(Times times, Origin origin) throws BadMessageException {
        paths.requireFewFields();
        String mark = fields.noFixMark(this::text);
        if (mark != null) {
            throw new BadMessageException(Kind.NO_FIX, mark);
        }
        requireChosenPaths();
        if (!fields.missing().isEmpty()) {
            throw new IllegalArgumentException(whatIsMissing());
        }
        return new ReportedFix(vehicle(), fields.fix(this::text, times, origin));
    }

    private void requireChosenPaths() {
        fields.unmatched().forEach((field, choice) -> {
            if (!OPTIONAL.contains(field)) {
                throw new IllegalArgumentException(choice + " names no single field; " + foundPaths());
            }
        });
    }

    private String whatIsMissing() {
        String missing = String.join(", ", fields.missing());
        if (layout.nullFields().stream().map(Field::usualName).toList().containsAll(fields.missing())) {
            return "the " + missing + (fields.missing().size() == 1 ? " is null" : " are null");
        }
        String cause = layout.rivals() > 1 && !fields.hasPosition()
                ? layout.rivals() + " objects have a position"
                : "no field gives the " + missing;
        return cause + "; " + foundPaths() + "; " + fields.advice("PATH");
    }

    public String foundPaths() {
        List<String> found = fields.labels().stream()
                .filter(path -> !path.startsWith("schema.") && !path.matches(".*\\[[1-9]\\]\\..*"))
                .toList();
        return found.isEmpty() ? "the object has no values" : "the paths are " + Messages.list(found);
    }
}

package dev.wayside.connectors.files;

import dev.wayside.connectors.InputException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about input files that they do not say themselves.
 *
 * @param encoding the name of the charset of text without a byte-order mark, or null to detect it
 * @param zone the zone of times without an offset
 * @param dateOrder null to learn it from the file
 * @param start what relative times count from
 * @param strict whether a bad row or a guess refuses the file
 * @param fields they apply to drives, not to labels
 * @param timeFormat a {@code DateTimeFormatter} pattern, or null
 */
public record ReadOptions(
        @Nullable String encoding,
        ZoneId zone,
        @Nullable DateOrder dateOrder,
        @Nullable Instant start,
        boolean strict,
        FieldChoices fields,
        @Nullable String timeFormat)
        implements Serializable {
    public static final ReadOptions DEFAULT = new ReadOptions(null, ZoneOffset.UTC, null, null, false);

    public ReadOptions {
        try {
            encoding = encoding == null ? null : Charset.forName(encoding).name();
        } catch (IllegalArgumentException e) {
            throw new InputException("--encoding " + encoding + " is unknown; give a name such as windows-1252", e);
        }
    }

    public ReadOptions(
            @Nullable String encoding,
            ZoneId zone,
            @Nullable DateOrder dateOrder,
            @Nullable Instant start,
            boolean strict) {
        this(encoding, zone, dateOrder, start, strict, FieldChoices.NONE, null);
    }

    /** Takes the values of {@code --field} and {@code --time-format}, and refuses bad ones. */
    public ReadOptions withFields(List<String> choices, @Nullable String pattern) {
        String checked = pattern == null ? null : new TimeFormat(pattern).pattern();
        return new ReadOptions(encoding, zone, dateOrder, start, strict, FieldChoices.parse(choices), checked);
    }

    /** The order of day, month and year in a date such as 01/02/03. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    public static final String BECAUSE_STRICT = " (refused because of --strict)";

    /** For files that hold no times. */
    public static ReadOptions ofText(@Nullable String encoding, boolean strict) {
        return new ReadOptions(encoding, ZoneOffset.UTC, null, null, strict);
    }

    /** Call with the message about a bad row, before skipping it. */
    public void refuseIfStrict(String problem) {
        if (strict) {
            throw new InputException(problem + BECAUSE_STRICT);
        }
    }
}

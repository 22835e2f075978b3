package dev.wayside.connectors.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;

/** Words Jackson's failures for users. Its messages go on about its own classes and settings, which is cut off. */
public final class JsonErrors {
    private JsonErrors() {}

    public static String kind(JsonProcessingException e) {
        return e instanceof StreamConstraintsException ? "JSON past a limit" : "malformed JSON";
    }

    /** What is wrong in a message or a drive file. */
    public static String problem(JsonProcessingException e) {
        return without(
                e, e instanceof StreamConstraintsException ? ", from `.*`" : "(?s)( \\(|: | in VALUE| in FIELD).*");
    }

    public static String problemInLabelFile(JsonProcessingException e) {
        return without(e, "(?s)(, from `|: | \\((code|for|start)).*");
    }

    public static String problemInRoute(JsonProcessingException e) {
        return without(e, "(?s)( \\(|: |, from ).*");
    }

    public static boolean isDuplicateField(JsonProcessingException e) {
        return String.valueOf(e.getOriginalMessage()).startsWith("Duplicate field");
    }

    /** " at column 7", or nothing if the place is unknown. */
    public static String atColumn(JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        return at == null ? "" : " at column " + at.getColumnNr();
    }

    /** " in line 2, column 7", or nothing if the place is unknown. */
    public static String inLineAndColumn(JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        return at == null ? "" : " in line " + at.getLineNr() + ", column " + at.getColumnNr();
    }

    private static String without(JsonProcessingException e, String regex) {
        return e.getOriginalMessage().replaceFirst(regex, "");
    }
}

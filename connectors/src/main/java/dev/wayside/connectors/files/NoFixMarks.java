package dev.wayside.connectors.files;

import java.util.Set;

/** The values by which a receiver says that it does not know where it is. */
public final class NoFixMarks {
    private static final Set<String> PLAIN =
            Set.of("nogpsfix", "fixnone", "nosoln", "nosolution", "invalidfix", "fixnotavailable");
    private static final Set<String> VOID = Set.of("v", "void", "invalid");
    private static final Set<String> SEARCHING = Set.of("searching", "acquiring");
    private static final Set<String> NEGATIVE =
            Set.of("0", "00", "false", "f", "no", "n", "v", "void", "invalid", "notvalid", "none");

    private NoFixMarks() {}

    /** The name is one of {@link Field#VALID}, and tells what numbers and letters mean. */
    public static boolean saysNoFix(String name, String value) {
        String mark = FieldName.key(value);
        // MAVLink and others put the name of the enumeration first, as in GPS_FIX_TYPE_NO_FIX.
        return PLAIN.contains(mark)
                || mark.endsWith("nofix")
                || mark.endsWith("nogps")
                || switch (FieldName.key(name)) {
                    // These may be about the vehicle or its job. V is NMEA's "void".
                    case "status" -> VOID.contains(mark);
                    case "mode", "quality" -> false;
                    // Each maker numbers these in its own way.
                    case "gnssstatus", "gpsstate" -> VOID.contains(mark) || SEARCHING.contains(mark);
                    // NMEA's GSA sentence and gpsd count from 1.
                    case "fixmode" -> mark.equals("1") || NEGATIVE.contains(mark);
                    default ->
                        NEGATIVE.contains(mark)
                                || SEARCHING.contains(mark)
                                || value.strip().equals("-1");
                };
    }
}

package dev.wayside.connectors.files;

import java.util.Set;

/** The values by which a receiver says that it does not know where it is. */
public final class NoFixMarks {
    private static final Set<String> PLAIN = Set.of("nofix", "nogpsfix", "fixnone", "nosoln", "nosolution", "nogps");
    private static final Set<String> NEGATIVE =
            Set.of("0", "00", "false", "f", "no", "n", "v", "void", "invalid", "notvalid", "none");

    private NoFixMarks() {}

    /** The name is one of {@link Field#VALID}, and tells what numbers and letters mean. */
    public static boolean saysNoFix(String name, String value) {
        String mark = FieldName.key(value);
        return PLAIN.contains(mark)
                || switch (FieldName.key(name)) {
                    // These may be about the vehicle or its job. V is NMEA's "void".
                    case "status" -> mark.equals("v");
                    case "mode", "quality" -> false;
                    // NMEA's GSA sentence and gpsd count from 1.
                    case "fixmode" -> mark.equals("1") || NEGATIVE.contains(mark);
                    default -> NEGATIVE.contains(mark);
                };
    }
}

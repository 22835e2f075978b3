package dev.wayside.connectors.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Parts of messages for users. */
public final class Messages {
    private static final int MAX_QUOTED = 60;
    private static final int MAX_LISTED = 80;
    private static final int MAX_EXCERPT = 200;

    private Messages() {}

    /** A user's value in quotes, cut short if it is long. */
    public static String quote(String value) {
        return "'" + printable(value.length() > MAX_QUOTED ? value.substring(0, MAX_QUOTED) + "..." : value) + "'";
    }

    /** The names of columns or paths, as many as a message can bear. */
    public static String list(List<String> names) {
        return names.stream().limit(MAX_LISTED).map(Messages::quote).collect(Collectors.joining(", "))
                + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
    }

    /** A library's message, which may quote any amount of a user's file. */
    public static String excerpt(String message) {
        return printable(message.length() > MAX_EXCERPT ? message.substring(0, MAX_EXCERPT) + "..." : message);
    }

    /** The text on one line, with the characters that would steer a terminal written as escapes. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean breaksOrReordersLine = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if (Character.isISOControl(c) || breaksOrReordersLine) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Why a file operation failed. The JDK's own message is often just the path. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return Objects.requireNonNullElse(reason, e.getClass().getSimpleName());
    }

    /** "1 fix" or "1,200 fixes". */
    public static String count(long number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }
}

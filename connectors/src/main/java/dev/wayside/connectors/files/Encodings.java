package dev.wayside.connectors.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a text's encoding from its first bytes, given as one character for each. */
final class Encodings {
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    /** The mark of UTF-32LE begins with that of UTF-16LE, so it comes first. */
    private static final List<Charset> WIDE =
            List.of(UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

    private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)");
    private static final int SAMPLE_BYTES = 1024;

    private Encodings() {}

    /** Null for what may be UTF-8 or a legacy code page. A byte-order mark outranks the user's choice. */
    static @Nullable Charset of(String head, @Nullable String chosen) {
        if (head.startsWith(mark(StandardCharsets.UTF_8))) {
            return StandardCharsets.UTF_8;
        }
        return WIDE.stream()
                .filter(charset -> head.startsWith(mark(charset)))
                .findFirst()
                .or(() -> WIDE.stream()
                        .filter(charset -> readsAsText(head, charset))
                        .findFirst())
                .orElseGet(() -> chosen == null ? declared(head) : unlessUtf8(head, Charset.forName(chosen)));
    }

    static String mark(Charset charset) {
        return charset.name().matches("UTF-(8|\\d\\d[LB]E)")
                ? new String("\ufeff".getBytes(charset), StandardCharsets.ISO_8859_1)
                : "";
    }

    /** Every format that is read has much ASCII in it, which only the right wide encoding brings out. */
    private static boolean readsAsText(String head, Charset charset) {
        String sample = head.substring(0, Math.min(head.length(), SAMPLE_BYTES));
        String text = new String(sample.getBytes(StandardCharsets.ISO_8859_1), charset);
        long ascii = text.chars().filter(c -> c < 0x7f).count();
        return ascii * 4 > text.length() && text.chars().noneMatch(c -> c < '\t');
    }

    /** A declaration of UTF-8 or UTF-16 often outlives saving the file in another encoding, so it is not trusted. */
    private static @Nullable Charset declared(String head) {
        Matcher declaration = DECLARATION.matcher(head);
        if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
            return null;
        }
        Charset charset = Charset.forName(declaration.group(1));
        return charset.name().matches("UTF.*|US-ASCII") ? null : unlessUtf8(head, charset);
    }

    /**
     * Legacy text is hardly ever valid UTF-8, while a stale declaration, or a choice meant for another file, is common.
     */
    private static Charset unlessUtf8(String head, Charset charset) {
        return GuessingReader.isUtf8(head.getBytes(StandardCharsets.ISO_8859_1)) ? StandardCharsets.UTF_8 : charset;
    }
}

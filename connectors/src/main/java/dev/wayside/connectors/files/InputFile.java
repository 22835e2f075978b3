package dev.wayside.connectors.files;

import dev.wayside.connectors.InputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An open file or standard input, unpacked if it is gzipped. Its start is known before it is read, so that formats can
 * be told apart by content.
 */
public final class InputFile {
    /** The location of standard input. */
    public static final String STANDARD_INPUT = "-";

    private static final int HEAD_BYTES = 1 << 16;
    private static final String GZIP_MARK = "\u001f\u008b";
    private static final int MAX_GZIP_LAYERS = 2;
    private static final char UNDECODABLE = 0xfffd;

    /** Western words have an accent here and there. Other scripts, read as Western, have nothing else. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[^\\x00-\\x7f]{4}");

    private final String location;
    private final ReadOptions options;
    private final Consumer<String> warnings;
    private final String head;
    private final String textHead;
    private final InputStream bytes;
    private final Reader text;
    private boolean warnedOfGuess;

    /** What is done with the open file. */
    @FunctionalInterface
    public interface Reading {
        void read(InputFile file) throws IOException;
    }

    private InputFile(String location, PushbackInputStream in, ReadOptions options, Consumer<String> warnings)
            throws IOException {
        this.location = location;
        this.options = options;
        this.warnings = warnings;
        String start = peek(in, HEAD_BYTES);
        Charset charset = Encodings.of(start, options.encoding());
        String mark = charset != null && start.startsWith(Encodings.mark(charset)) ? Encodings.mark(charset) : "";
        StringWriter decoded = new StringWriter();
        byte[] unmarked = start.substring(mark.length()).getBytes(StandardCharsets.ISO_8859_1);
        decode(new ByteArrayInputStream(unmarked), charset).transferTo(decoded);
        textHead = decoded.toString();
        in.skipNBytes(mark.length());
        head = start.substring(mark.length());
        bytes = in;
        text = decode(in, charset);
    }

    /** For a reader that has nowhere to warn: text in an unknown code page is refused. */
    public static void read(String location, StreamOpener opener, Reading reading) {
        read(
                location,
                opener,
                ReadOptions.DEFAULT,
                warning -> {
                    throw new InputException(warning);
                },
                reading);
    }

    /** Opens, reads and closes a file. An empty, unreadable or unsupported one gives an {@link InputException}. */
    public static void read(
            String location, StreamOpener opener, ReadOptions options, Consumer<String> warnings, Reading reading) {
        try (InputStream in = location.equals(STANDARD_INPUT) ? System.in : opener.open(location);
                PushbackInputStream unpacked = unpack(in)) {
            InputFile file = new InputFile(location, unpacked, options, warnings);
            if (file.head.isEmpty()) {
                throw file.wrongContent("the file is empty");
            }
            String unsupported = UnsupportedFormats.describe(file.head);
            if (unsupported != null) {
                throw file.wrongContent("not a format that Wayside reads: it is " + unsupported);
            }
            reading.read(file);
        } catch (IOException e) {
            String cause = e instanceof EOFException ? "it is cut short" : Messages.cause(e);
            throw new InputException(nameOf(location) + ": cannot be read: " + cause, e);
        }
    }

    private static PushbackInputStream unpack(InputStream packed) throws IOException {
        PushbackInputStream in = new PushbackInputStream(packed, HEAD_BYTES);
        for (int layer = 0; layer < MAX_GZIP_LAYERS && peek(in, 2).equals(GZIP_MARK); layer++) {
            InputStream members = new FilterInputStream(in) {
                /** GZIPInputStream would take a pause in a pipe for the end, and drop the members after it. */
                @Override
                public int available() {
                    return 1;
                }
            };
            in = new PushbackInputStream(new GZIPInputStream(members, HEAD_BYTES), HEAD_BYTES);
        }
        return in;
    }

    private static String peek(PushbackInputStream in, int count) throws IOException {
        byte[] first = in.readNBytes(count);
        in.unread(first);
        return new String(first, StandardCharsets.ISO_8859_1);
    }

    private static Reader decode(InputStream in, @Nullable Charset charset) {
        return charset == null ? new GuessingReader(in) : new InputStreamReader(in, charset);
    }

    /** A path always names a file, even one whose name stands for standard input on a command line. */
    public static String locationOf(Path file) {
        String name = file.toString();
        return name.equals(STANDARD_INPUT) ? "./" + name : name;
    }

    /** What messages call the location. */
    /** False for standard input and for a pipe. */
    public static boolean canBeReadAgain(String location) {
        File local = new File(location);
        return !location.equals(STANDARD_INPUT) && (!local.exists() || local.isFile());
    }

    public static String nameOf(String location) {
        return location.equals(STANDARD_INPUT) ? "standard input" : location;
    }

    /** For messages. */
    public String name() {
        return nameOf(location);
    }

    public boolean isStandardInput() {
        return location.equals(STANDARD_INPUT);
    }

    public ReadOptions options() {
        return options;
    }

    /** The first 64 KiB, one character for each byte, without a byte-order mark. */
    public String head() {
        return head;
    }

    /** The same bytes, decoded as {@link #text} does. */
    public String textHead() {
        return textHead;
    }

    /** Zeros late in a text are what a logger leaves when it loses power, so only the very start counts. */
    public boolean looksBinary() {
        return textHead.chars().limit(64).filter(c -> c == 0).count() > 1;
    }

    public boolean looksLikeXml() {
        return textHead.stripLeading().startsWith("<");
    }

    /** Read either this or {@link #text}. Neither has a byte-order mark. */
    public InputStream bytes() {
        return bytes;
    }

    /** Pass what is kept of it, such as names, through {@link #exact}. */
    public Reader text() {
        return text;
    }

    /** The text, cut off soon after the given length. */
    public String textUpTo(int length) throws IOException {
        StringBuilder all = new StringBuilder();
        char[] buffer = new char[HEAD_BYTES];
        for (int count = text.read(buffer); count >= 0 && all.length() < length; count = text.read(buffer)) {
            all.append(buffer, 0, count);
        }
        return all.toString();
    }

    /**
     * Returns a piece of the text, after making sure that no wrong or guessed encoding has changed it unnoticed.
     * Throws an {@link IllegalArgumentException} if it has bytes that could not be decoded.
     */
    public String exact(String field, String value) {
        if (value.indexOf(UNDECODABLE) >= 0) {
            throw new IllegalArgumentException("the " + field
                    + " has bytes that are not text in the file's encoding; save it as UTF-8, or give --encoding");
        }
        if (isEncodingGuessed() && value.chars().anyMatch(c -> c > 0x7f)) {
            if (NOT_WESTERN.matcher(value).find()) {
                throw unusable("the file is not UTF-8, and the " + field + " " + Messages.quote(value)
                        + " does not look like windows-1252; give --encoding, such as windows-1251 or Shift_JIS");
            }
            if (!warnedOfGuess) {
                warnedOfGuess = true;
                String guessed = "the file is not UTF-8, so it is read as windows-1252, which gives the " + field + " "
                        + Messages.quote(value) + "; --encoding settles it";
                options.refuseIfStrict(name() + ": " + guessed);
                warn(guessed);
            }
        }
        return value;
    }

    /** Whether the text so far is not UTF-8, and nothing says what else it is. */
    private boolean isEncodingGuessed() {
        return text instanceof GuessingReader guess && guess.isLegacy();
    }

    /** What to add to a fault of syntax. In Shift JIS, Big5 and GBK, a character's second byte may be a backslash. */
    public String encodingAdvice() {
        return isEncodingGuessed() ? " in text that is not UTF-8 (give --encoding, such as Shift_JIS)" : "";
    }

    /** Tells the user of something that loses no row. */
    public void warn(String warning) {
        warnings.accept(name() + ": " + warning);
    }

    public InputException unusable(String cause) {
        return new InputException(name() + ": " + cause);
    }

    /** As {@link #unusable}, for a file that is of another kind altogether, or has no fix. */
    public InputException wrongContent(String cause) {
        return new WrongContentException(name() + ": " + cause);
    }
}

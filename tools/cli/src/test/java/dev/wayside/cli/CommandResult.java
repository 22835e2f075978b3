package dev.wayside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** What a command printed and returned, when run in the test's own process. */
public record CommandResult(int status, String out, String err) {
    public static CommandResult of(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(out, err, Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new CommandResult(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Asserts exit status 2, no result and a message of one line. */
    public void assertRefused(String... messageParts) {
        assertThat(err).contains(messageParts).hasLineCount(1);
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}

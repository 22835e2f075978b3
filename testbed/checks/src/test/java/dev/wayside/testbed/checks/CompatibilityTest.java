package dev.wayside.testbed.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The API and the commands of every release must still be there. A release's listing is never written again. */
class CompatibilityTest {
    private static final Path RELEASED = Path.of("released");

    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(RELEASED)) {
            return files.filter(file -> file.toString().endsWith(".txt"))
                    .sorted()
                    .toList();
        }
    }

    private static Listing present() throws ReflectiveOperationException {
        return Listing.of(Stream.concat(JavaApi.facts(), Commands.facts()));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void nothingBreaksTheUsersOf(Path release) throws Exception {
        assertThat(Listing.read(release).breaksIn(present()))
                .as("breaks of %s", release)
                .isEmpty();
    }

    /** Adds the listing of a new release: run it with {@code -Dwayside.release=VERSION}, and commit the file. */
    @Test
    @EnabledIfSystemProperty(named = "wayside.release", matches = ".+")
    void store() throws Exception {
        present().writeNew(RELEASED.resolve(System.getProperty("wayside.release") + ".txt"));
    }
}

package dev.wayside.testbed.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Edits a small released program, and sees what the compatibility check makes of it. */
class PlantedBreaksTest {
    private static final String RELEASED_SOURCE = """
            import picocli.CommandLine.*;

            @Command(name = "tool")
            public class Tool implements Cloneable {
                public enum Mode { FAST, SLOW }
                public interface Listener { void heard(); }
                public static class Part { public Part(int size) {} }

                public int count;
                @Option(names = {"-m", "--mode"}) Mode mode;
                @Option(names = "--size", arity = "1..2") int[] size;

                public void add(int amount) {}
                @Command(name = "start") void start() {}
            }
            """;

    @TempDir
    static Path folder;

    private static Path releasedListing;

    @BeforeAll
    static void release() throws Exception {
        releasedListing = folder.resolve("1.txt");
        listingOf(RELEASED_SOURCE).writeNew(releasedListing);
    }

    private static Listing listingOf(String source) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(classes.resolve("Tool.java"), source);
        Path picocli = Path.of(CommandLine.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", picocli.toString(), file.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Class<?> tool = loader.loadClass("Tool");
            return Listing.of(
                    Stream.concat(TypeFacts.of(tool, member -> true), CommandFacts.of("tool", new CommandLine(tool))));
        }
    }

    private static List<String> breaksOfEdit(String before, String after) throws Exception {
        assertThat(RELEASED_SOURCE).containsOnlyOnce(before);
        return Listing.read(releasedListing).breaksIn(listingOf(RELEASED_SOURCE.replace(before, after)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void add(int amount) {} | ''                       | lost Tool: method void add(int)
            int amount               | long amount                    | lost Tool: method void add(int)
            int amount)              | int amount) throws Exception   | lost Tool: method void add(int)
            public void add          | public static void add         | lost Tool: method void add(int)
            public void add          | protected void add             | lost Tool: method void add(int)
            public int count         | public long count              | lost Tool: field int count
            public Part(             | Part(                          | lost Tool$Part: constructor (int)
            public static class      | static class                   | lost Tool$Part: static class
            public static class      | public static abstract class   | lost Tool$Part: static class
            public class             | public final class             | lost Tool: can be extended
            implements Cloneable     | ''                             | lost Tool: is a java.lang.Cloneable
            FAST, SLOW               | FAST                           | lost Tool$Mode: static field Tool$Mode SLOW
            void heard();            | void heard(); void seen();     | new Tool$Listener: demands method void seen()
            interface Listener       | interface Listener extends Runnable | new Tool$Listener: demands method void run()
            "start"                  | "begin"                        | lost tool start: command
            "-m",                    | ''                             | lost tool: -m takes 1
            "1..2"                   | "1"                            | lost tool: --size takes 2
            FAST, SLOW               | FAST                           | lost tool: --mode accepts slow
            "1..2"                   | "1..2", required = true        | new tool: demands --size
            """)
    void aBreakIsNamed(String before, String after, String expected) throws Exception {
        assertThat(breaksOfEdit(before, after)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FAST, SLOW        | FAST, SLOW, EXACT
            void heard();     | default void heard() {} default void seen() {}
            public int count; | public int count; public interface Other { void seen(); }
            Cloneable         | Cloneable, java.io.Serializable
            "1..2"            | "0..*"
            """)
    void anAdditionIsNoBreak(String before, String after) throws Exception {
        assertThat(breaksOfEdit(before, after)).isEmpty();
    }

    @Test
    void aListingIsNeverWrittenAgain() {
        assertThatThrownBy(() -> Listing.of(Stream.empty()).writeNew(releasedListing))
                .isInstanceOf(FileAlreadyExistsException.class);
    }
}

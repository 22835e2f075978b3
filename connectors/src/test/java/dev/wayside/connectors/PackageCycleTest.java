package dev.wayside.connectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageCycleTest {
    private static final Pattern PACKAGE = Pattern.compile("dev\\.wayside\\.connectors(\\.[a-z]\\w*)*");

    @Test
    void noPackagesUseEachOtherInACircle() throws IOException {
        Map<String, Set<String>> uses = usedPackages();
        assertThat(uses.get("dev.wayside.connectors.wire")).contains("dev.wayside.connectors.avro");

        // Removing the packages that use no remaining one leaves only the cycles and their users.
        for (int rounds = uses.size(); rounds > 0; rounds--) {
            Set<String> remaining = Set.copyOf(uses.keySet());
            uses.values().removeIf(used -> Collections.disjoint(used, remaining));
        }
        assertThat(uses).isEmpty();
    }

    private static Map<String, Set<String>> usedPackages() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                var names = PACKAGE.matcher(Files.readString(file)).results().toList();
                String own = names.get(0).group();
                Set<String> used = uses.computeIfAbsent(own, name -> new TreeSet<>());
                names.forEach(name -> used.add(name.group()));
                used.remove(own);
            }
        }
        return uses;
    }
}

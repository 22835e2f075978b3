package dev.wayside.testbed.checks;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** All that one version offers to its users, and demands of them. */
record Listing(Set<Fact> facts) {
    static Listing of(Stream<Fact> facts) {
        return new Listing(facts.collect(toSet()));
    }

    static Listing read(Path file) throws IOException {
        return of(Files.readAllLines(file).stream().map(Fact::parse));
    }

    /** Refuses to replace a file, since a release cannot change. */
    void writeNew(Path file) throws IOException {
        Files.write(file, facts.stream().map(Fact::toString).sorted().toList(), StandardOpenOption.CREATE_NEW);
    }

    /** What would break a user of this version: an offer that is gone, or a new demand by a known type or command. */
    List<String> breaksIn(Listing later) {
        Set<String> subjects = facts.stream().map(Fact::subject).collect(toSet());
        Stream<String> lost = facts.stream()
                .filter(fact -> !fact.isDemand() && !later.facts.contains(fact))
                .map(fact -> "lost " + fact);
        Stream<String> demanded = later.facts.stream()
                .filter(fact -> fact.isDemand() && subjects.contains(fact.subject()) && !facts.contains(fact))
                .map(fact -> "new " + fact);
        return Stream.concat(lost, demanded).sorted().toList();
    }
}

package dev.wayside.testbed.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Range;

/** Lists what a script can rely on in a command. */
final class CommandFacts {
    private CommandFacts() {}

    /** The command that a user calls by this name, and its subcommands. */
    static Stream<Fact> of(String name, CommandLine command) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(name, "command"));
        for (ArgSpec argument : command.getCommandSpec().args()) {
            List<String> spellings = spellings(argument);
            for (String spelling : spellings) {
                abilities(argument).forEach(ability -> facts.add(new Fact(name, spelling + " " + ability)));
            }
            if (argument.required()) {
                facts.add(
                        Fact.demand(name, argument instanceof OptionSpec flag ? flag.longestName() : spellings.get(0)));
            }
        }
        return Stream.concat(
                facts.stream(),
                command.getSubcommands().entrySet().stream()
                        .flatMap(child -> of(name + " " + child.getKey(), child.getValue())));
    }

    private static List<String> spellings(ArgSpec argument) {
        return argument instanceof OptionSpec flag
                ? List.of(flag.names())
                : List.of("argument " + ((PositionalParamSpec) argument).index().min());
    }

    private static List<String> abilities(ArgSpec argument) {
        List<String> abilities = new ArrayList<>();
        Range arity = argument.arity();
        // An open range is listed up to a count beyond any fixed one, so that widening a range loses no line.
        int most = arity.isVariable() ? Math.max(arity.min(), 3) : arity.max();
        for (int count = arity.min(); count <= most; count++) {
            abilities.add("takes " + count);
        }
        if (arity.isVariable()) {
            abilities.add("takes any more");
        }
        if (argument.isMultiValue()) {
            abilities.add("can be repeated");
        }
        if (!argument.splitRegex().isEmpty()) {
            abilities.add("splits at " + argument.splitRegex());
        }
        Arrays.stream(argument.auxiliaryTypes())
                .filter(Class::isEnum)
                .flatMap(type -> Arrays.stream(type.getEnumConstants()))
                .forEach(value -> abilities.add("accepts " + value.toString().toLowerCase(Locale.ROOT)));
        return abilities;
    }
}

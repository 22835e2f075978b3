package dev.wayside.cli.research;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The map whose roads a command drives on, and the seed that picks its paths. */
final class MapOptions {
    @Option(
            names = "--map",
            required = true,
            paramLabel = "FILE",
            description = "An OpenStreetMap extract, as PBF or XML.")
    Path file;

    @Option(names = "--seed", paramLabel = "S", description = "Any whole number. Default: 1.")
    long seed = 1;
}

package dev.wayside.cli.replay;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.viewer.Report;
import dev.wayside.viewer.Streets;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the HTML report, and the report that they ask for. */
final class ReportOptions {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write the trips as one self-contained page, to play in a browser.")
    private @Nullable String file;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "An OSM extract for the report's streets (default: the label file, if it is one).")
    private @Nullable String map;

    private final Report report = new Report();

    List<String> files() {
        return map == null ? List.of() : List.of(map);
    }

    /** Refuses, before the work begins, what would fail at its end. */
    void check(List<String> inputs, String output) {
        if (file == null) {
            if (map != null) {
                throw new InputException("--map gives the streets of a report; add --report FILE.html");
            }
            return;
        }
        RecordOutput.checkNotAnInput("--report", file, inputs);
        Path target = Path.of(file).toAbsolutePath().normalize();
        if (file.equals("-") || target.equals(Path.of(output).toAbsolutePath().normalize())) {
            throw new InputException("--report needs a file of its own");
        } else if (Files.isDirectory(target) || !Files.isDirectory(Objects.requireNonNull(target.getParent()))) {
            throw new InputException(file + ": cannot be written: it is a folder, or its folder does not exist");
        }
    }

    void collect(TripRecord record) {
        if (file != null) {
            report.accept(record);
        }
    }

    void write(TripLabels labels, String labelFile, Terminal terminal) {
        if (file == null) {
            return;
        }
        Streets streets =
                map != null ? Streets.read(map, terminal::warn) : Streets.ofLabelFile(labelFile, terminal::warn);
        byte[] html;
        try (Progress progress = terminal.progress("Reporting", "trips", report.tripCount())) {
            html = report.toHtml(labels, streets, terminal::warn, () -> progress.advance(1));
        }
        try (OutputStream out = RecordOutput.create(file)) {
            out.write(html);
        } catch (IOException e) {
            throw RecordOutput.writeFailure(file, e);
        }
        terminal.note("The report is in " + file + ".");
    }
}

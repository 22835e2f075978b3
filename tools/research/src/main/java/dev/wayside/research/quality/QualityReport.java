package dev.wayside.research.quality;

import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.contest.Quartiles;
import dev.wayside.viewer.compare.Shows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Collects the quality benchmark's figures, and lays them out as Markdown tables that also line up as plain text. */
public final class QualityReport {
    private static final String ALL = "all";

    private final Map<RuleSet, Map<String, List<Shares>>> shares = new EnumMap<>(RuleSet.class);
    private final Map<String, List<FrameComparison>> comparisons = new LinkedHashMap<>();
    private final List<List<String>> cameras = new ArrayList<>();

    private final Map<String, List<CameraFigures>> leading = new LinkedHashMap<>();

    /** Measures the drive with a lead, if its truth is known. */
    public void addLeading(String group, TestDrive drive) {
        if (drive.truth().isEmpty()) {
            return;
        }
        leading.computeIfAbsent(group + ", fixes alone", unused -> new ArrayList<>())
                .add(CameraFigures.leading(drive, Route.NONE, RoadGraph.NONE));
        if (drive.hasRoads()) {
            leading.computeIfAbsent(group + ", roads", unused -> new ArrayList<>())
                    .add(CameraFigures.leading(drive, Route.NONE, drive.roads()));
        }
        if (drive.route().size() > 0) {
            leading.computeIfAbsent(group + ", route", unused -> new ArrayList<>())
                    .add(CameraFigures.leading(drive, drive.route(), RoadGraph.NONE));
        }
    }

    public void addShares(String group, RuleSet rules, Shares drive) {
        shares.computeIfAbsent(rules, unused -> new LinkedHashMap<>())
                .computeIfAbsent(group, unused -> new ArrayList<>())
                .add(drive);
    }

    public void addComparison(String group, FrameComparison drive) {
        comparisons.computeIfAbsent(group, unused -> new ArrayList<>()).add(drive);
    }

    public void addCamera(String drive, CameraFigures camera) {
        cameras.add(List.of(
                drive,
                number(camera.offset(), 1),
                number(camera.bearingError(), 1),
                number(camera.turning(), 0),
                number(camera.turningRatio(), 2),
                number(camera.turningStanding(), 1),
                number(camera.peakTurnRate(), 1)));
    }

    public String render() {
        String camera = table(
                "Camera, against the truth, or against the fixes where there is none",
                List.of("Drive", "Offset p95, m", "Bearing p95, °", "Turning, °", "Ratio", "Standing, °", "Peak, °/s"),
                cameras);
        return (shares.isEmpty() ? "" : shareTable() + "\n")
                + (comparisons.isEmpty() ? "" : perFrameTable() + "\n")
                + (leading.isEmpty() ? "" : leadTable() + "\n")
                + camera;
    }

    private String leadTable() {
        List<List<String>> rows = new ArrayList<>();
        leading.forEach((group, drives) -> rows.add(List.of(
                group,
                number(Quartiles.of(drives, CameraFigures::offset).mean(), 1),
                number(Quartiles.of(drives, CameraFigures::bearingError).mean(), 1),
                number(Quartiles.of(drives, CameraFigures::turningRatio).mean(), 2))));
        return table(
                "With --lead " + CameraFigures.LEAD.toSeconds() + "s, against the truth at the same instant, as a mean",
                List.of("Drives", "Offset p95, m", "Bearing p95, °", "Ratio"),
                rows);
    }

    private String shareTable() {
        List<String> header = new ArrayList<>(List.of("Rules", "Drives"));
        Mode.STRICT.forEach(mode -> header.add(mode.title));
        header.add("Not proven");
        List<List<String>> rows = new ArrayList<>();
        shares.forEach((rules, groups) -> {
            groups.forEach((group, drives) -> rows.add(shareRow(rules, group, drives)));
            if (groups.size() > 1) {
                rows.add(shareRow(
                        rules,
                        ALL,
                        groups.values().stream().flatMap(List::stream).toList()));
            }
        });
        return table("Mean share of the proven optimum, with --min-shown 0s", header, rows);
    }

    private static List<String> shareRow(RuleSet rules, String group, List<Shares> drives) {
        List<String> row = new ArrayList<>(List.of(rules.title, group));
        Mode.STRICT.forEach(mode -> row.add(number(Shares.mean(drives, mode), 4)));
        row.add(drives.stream().filter(drive -> !drive.proven()).count() + " of " + drives.size());
        return row;
    }

    private String perFrameTable() {
        List<List<String>> rows = new ArrayList<>();
        comparisons.forEach((group, drives) -> rows.addAll(perFrameRows(group, drives)));
        if (comparisons.size() > 1) {
            rows.addAll(perFrameRows(
                    ALL, comparisons.values().stream().flatMap(List::stream).toList()));
        }
        return table(
                "Mean share of per-frame placement, in AM3 with the default --min-shown",
                List.of("Drives", "Mode", "Share", "Returns", "Shows under 1 s"),
                rows);
    }

    private static List<List<String>> perFrameRows(String group, List<FrameComparison> drives) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(perFrameRow(group, "Per frame", drives, FrameComparison::perFrame));
        for (Mode mode : Mode.values()) {
            List<FrameComparison> suited = drives.stream()
                    .filter(drive -> drive.byMode().containsKey(mode))
                    .toList();
            if (!suited.isEmpty()) {
                rows.add(perFrameRow(group, mode.title, suited, drive -> drive.shows(mode)));
            }
        }
        return rows;
    }

    private static List<String> perFrameRow(
            String group, String title, List<FrameComparison> drives, Function<FrameComparison, Shows> shows) {
        double share = drives.stream()
                .filter(drive -> drive.perFrame().score() > 0)
                .mapToDouble(
                        drive -> shows.apply(drive).score() / drive.perFrame().score())
                .average()
                .orElse(Double.NaN);
        Shows sum = drives.stream().map(shows).reduce(Shows.NONE, Shows::plus);
        return List.of(group, title, number(share, 4), String.valueOf(sum.returns()), brief(sum));
    }

    private static String brief(Shows shows) {
        String share = shows.count() == 0 ? "" : " (" + number(100 * shows.briefShare(), 1) + "%)";
        return shows.brief() + " of " + shows.count() + share;
    }

    private static String number(double value, int decimals) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    private static String table(String title, List<String> header, List<List<String>> rows) {
        List<List<String>> lines = new ArrayList<>(List.of(header));
        lines.addAll(rows);
        int[] widths = new int[header.size()];
        Arrays.setAll(
                widths,
                column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .reduce(0, Math::max));
        lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
        StringBuilder text = new StringBuilder(title).append("\n\n");
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                String cell = line.get(column);
                text.append("| ").append(cell).append(" ".repeat(widths[column] - cell.length() + 1));
            }
            text.append("|\n");
        }
        return text.toString();
    }
}

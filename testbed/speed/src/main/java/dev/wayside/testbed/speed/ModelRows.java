package dev.wayside.testbed.speed;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** The model on one warm core, measured by JMH in a JVM of its own for each figure. */
record ModelRows(Table table) {
    private static final int SECONDS = 4;

    void speed(Path map) throws RunnerException {
        againstFrames("Model, one core", micros(of(ModelBenchmark.class, map)), of(FrameBenchmark.class, map));
    }

    void navigation(String measure, Path map) throws RunnerException {
        // Few vehicles, so that all are well under way within the warm-up.
        againstFrames(
                measure,
                micros(of(ModelBenchmark.class, map)
                        .param("setting", "NAVIGATION")
                        .param("way", "ROADS")
                        .param("vehicles", "80")
                        .measurementIterations(2 * SECONDS)),
                of(FrameBenchmark.class, map).param("setting", "NAVIGATION"));
    }

    private void againstFrames(String measure, double model, ChainedOptionsBuilder baseline) throws RunnerException {
        double frames = micros(baseline);
        table.row(
                measure,
                "%.1f times frame by frame: %,.0f fixes/s against %,.0f",
                frames / model,
                1e6 / model,
                1e6 / frames);
    }

    void dense(Path map) throws RunnerException {
        Statistics model = run(of(ModelBenchmark.class, map)
                .param("vehicles", "200")
                .mode(Mode.SampleTime)
                .measurementIterations(2 * SECONDS));
        againstFrames("Model, dense map", model.getMean(), of(FrameBenchmark.class, map));
        table.row("One fix, dense map", "%.1f ms at p99.9", model.getPercentile(99.9) / 1000);
    }

    void scaling(Path map) throws RunnerException {
        double usual = micros(of(ModelBenchmark.class, map));
        growth(
                "10,000 vehicles against 1,000",
                micros(of(ModelBenchmark.class, map).param("vehicles", "10000")),
                usual);
        growth("Ten times the labels", micros(of(ModelBenchmark.class, map).param("towns", "10")), usual);
        // Few vehicles, so that they get to the end of their long trips.
        growth(
                "Trips ten times as long",
                micros(of(ModelBenchmark.class, map).param("vehicles", "40").param("laps", "10")),
                micros(of(ModelBenchmark.class, map).param("vehicles", "40").param("laps", "1")));
    }

    void roadsAgainstRoute(String measure, Path map) throws RunnerException {
        growth(
                measure,
                micros(of(ModelBenchmark.class, map).param("vehicles", "200").param("way", "ROADS")),
                micros(of(ModelBenchmark.class, map).param("vehicles", "200").param("way", "ROUTE")));
    }

    private void growth(String measure, double large, double small) {
        table.row(measure, "%.2f times the cost: %.1f µs a fix against %.1f", large / small, large, small);
    }

    private static ChainedOptionsBuilder of(Class<?> benchmark, Path map) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .param("map", map.toString())
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch")
                .warmupIterations(2 * SECONDS)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(SECONDS)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static double micros(ChainedOptionsBuilder options) throws RunnerException {
        return run(options.mode(Mode.AverageTime)).getMean();
    }

    private static Statistics run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
    }
}

package dev.wayside.job;

import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.model.engine.Options;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The job jar's entry point. It throws rather than exits, since it may run inside a JobManager. */
@Command(name = "flink run wayside-job.jar", description = "Labels the fixes of a Kafka topic.", sortOptions = false)
public final class JobMain {
    @Mixin
    private JobOptions options = new JobOptions();

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    private boolean help;

    private JobMain() {}

    public static void main(String[] args) throws Exception {
        JobMain main = new JobMain();
        CommandLine line = new CommandLine(main)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true);
        line.parseArgs(args);
        if (main.help) {
            line.usage(System.out);
        } else {
            main.submit();
        }
    }

    private void submit() throws Exception {
        KafkaJob job = options.toJob();
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(options.parallelismOr(env.getParallelism()));
        Options engineOptions = options.engineOptions();
        LabelSource labels = options.labels();
        job.requireServices(System.err::println);
        job.addTo(env, SharedEngine.of(labels, options.roads(), engineOptions, System.err::println));
        env.execute(job.name());
    }
}

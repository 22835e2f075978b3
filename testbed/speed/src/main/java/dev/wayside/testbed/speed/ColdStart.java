package dev.wayside.testbed.speed;

import dev.wayside.job.kafka.Delivery;
import dev.wayside.model.engine.Options;
import dev.wayside.research.simulate.Town;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The latency of a job that meets its load as its JVM starts, measured in a JVM of its own. */
final class ColdStart {
    private ColdStart() {}

    static void measure(Path map, int vehicles, double rate, Table table) throws IOException, InterruptedException {
        for (Delivery delivery : Delivery.values()) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString()));
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), ColdStart.class.getName()));
            command.addAll(List.of(map.toString(), Integer.toString(vehicles), delivery.name(), Double.toString(rate)));
            table.row(
                    "The same from a cold start, " + delivery,
                    "p99 %,.0f ms",
                    Double.parseDouble(ProcessRows.outputOf(new ProcessBuilder(command))));
        }
    }

    public static void main(String[] args) throws Exception {
        Workload workload =
                new Workload(Town.read(Path.of(args[0]), warning -> {}), Options.DEFAULT, Integer.parseInt(args[1]));
        System.out.println(KafkaRows.fromTheStart(workload, Delivery.valueOf(args[2]), Double.parseDouble(args[3]))
                .p99());
        System.exit(0);
    }
}

package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.RunningJob;
import dev.wayside.embedded.SharedBroker;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.flink.configuration.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedBroker.class)
class PrometheusTest {
    private static final Pattern FACTORY = Pattern.compile("org\\.apache\\.flink\\.metrics\\.[\\w.]+");
    private static final Pattern QUOTED = Pattern.compile("`(\\w+)`");
    private static final String PREFIX = "flink_taskmanager_job_task_operator_";

    private static List<String> namesIn(String text) {
        return QUOTED.matcher(text).results().map(match -> match.group(1)).toList();
    }

    /** A pattern for a line of the reporter's page, for each metric at each operator, and for each name in an alert. */
    private static List<String> promisedBy(String manual) {
        List<String> lines = new ArrayList<>();
        manual.lines()
                .filter(line -> line.startsWith("| `"))
                .map(row -> row.split("\\|", -1))
                .forEach(cells -> {
                    for (String metric : namesIn(cells[1])) {
                        namesIn(cells[2])
                                .forEach(operator ->
                                        lines.add(PREFIX + metric + "\\{.*operator_name=\"" + operator + "\""));
                    }
                });
        Pattern.compile("flink_\\w+[a-z]\\b")
                .matcher(manual)
                .results()
                .forEach(name -> lines.add(name.group() + "\\{"));
        return lines;
    }

    @Test
    void eachMetricAndAlertOfTheManualExistsUnderThatName(EmbeddedBroker kafka) throws Exception {
        String manual = Files.readString(Path.of("../docs/using/operations.md"))
                .replaceFirst("(?s).*## Monitoring(.*?)\n## .*", "$1");
        List<String> promised = promisedBy(manual);
        assertThat(manual).contains(PREFIX);
        assertThat(promised).hasSizeGreaterThan(10);
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Configuration cluster = Configuration.fromMap(Map.of(
                "metrics.reporter.prom.factory.class",
                        FACTORY.matcher(manual)
                                .results()
                                .map(MatchResult::group)
                                .findFirst()
                                .orElseThrow(),
                "metrics.reporter.prom.port", Integer.toString(port)));

        try (OperatedJob job = new OperatedJob(kafka, "metrics", cluster);
                RunningJob running = job.start()) {
            job.send(SmallJob.fixes(0, 20));
            job.awaitRecords(SmallJob.direct(SmallJob.fixes(0, 20)).size());
            String page;
            try (InputStream in = new URL("http://127.0.0.1:" + port + "/metrics")
                    .openConnection(java.net.Proxy.NO_PROXY)
                    .getInputStream()) {
                page = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            }
            assertThat(promised)
                    .allMatch(line ->
                            Pattern.compile("(?m)^" + line).matcher(page).find());
            assertThat(page.lines().filter(line -> line.startsWith(PREFIX + "openTrips{")))
                    .singleElement()
                    .asString()
                    .endsWith(" 2.0");
            assertThat(running.newFailure()).isEmpty();
        }
    }
}

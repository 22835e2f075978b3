package dev.wayside.testbed.drill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.SharedBroker;
import dev.wayside.testbed.cluster.StateBackend;
import dev.wayside.testbed.cluster.Waiter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedBroker.class)
class DrillTest {
    /** The drill stops the broker on purpose, of which the job would warn again and again. */
    @BeforeAll
    static void silenceTheOutage() {
        Configurator.setLevel("dev.wayside.job.kafka.CatchUpProbe", Level.ERROR);
    }

    @Test
    void theJobSurvivesEveryFaultOnAMiniCluster(EmbeddedBroker kafka, @TempDir Path folder) throws Exception {
        Drill.Plan plan = new Drill.Plan(5, StateBackend.ROCKSDB, Duration.ofMillis(200), Duration.ofSeconds(12), true);
        List<String> report = new ArrayList<>();
        try (StopSignal stop = StopSignal.listen();
                EmbeddedFlink flink = EmbeddedFlink.start(Drill.PARALLELISM)) {
            boolean passed = new Drill(
                            new EmbeddedRig(kafka, flink, plan.backend()), plan, folder, new Waiter(stop), report::add)
                    .run();

            assertThat(passed).as(String.join("\n", report)).isTrue();
        }
        assertThat(String.join("\n", report))
                .contains("parallelism 3 to 2", "empty=8", "malformed=4", "too_large=4", "null_island=4");
    }
}

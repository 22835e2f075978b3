package dev.wayside.testbed.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.connectors.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalClusterTest {
    @TempDir
    Path folder;

    @Test
    void aPortInUseIsNamedWithItsOption() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getAllByName(Ports.HOST)[0])) {
            assertThatThrownBy(() -> Ports.choose(0, taken.getLocalPort()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(":" + taken.getLocalPort(), "--rest-port");
        }
    }

    @Test
    void stopSparesAProcessThatHasInheritedAPid() throws Exception {
        Process stranger = new ProcessBuilder("sleep", "60").start();
        try {
            Files.writeString(folder.resolve("broker.pid"), stranger.pid() + "\n");
            Files.writeString(folder.resolve("jobmanager.pid"), "damaged");

            assertThat(new LocalCluster(new Build(folder), folder).stop()).isFalse();
            assertThat(stranger.isAlive()).isTrue();
            assertThat(folder).isEmptyDirectory();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void aProcessThatEndsIsReportedWithItsLog() throws Exception {
        LocalCluster withoutFlink = new LocalCluster(new Build(folder), folder);
        Daemon taskManager = withoutFlink.taskManagers().get(0);
        withoutFlink.startTaskManager(taskManager);
        try (StopSignal stop = StopSignal.listen()) {
            new Waiter(stop).until("it has ended", () -> taskManager.process().isEmpty());
        }

        assertThatThrownBy(taskManager::requireRunning).hasMessageContaining("taskmanager-1.log");
        assertThat(folder.resolve("taskmanager-1.log")).content().contains("TaskManagerRunner");
    }
}

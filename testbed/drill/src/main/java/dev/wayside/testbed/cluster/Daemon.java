package dev.wayside.testbed.cluster;

import dev.wayside.connectors.OperationFailedException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** A JVM that outlives the command that starts it, with a pid file and a log in the cluster's folder. */
public final class Daemon {
    private static final Duration GRACE = Duration.ofSeconds(20);

    private final String name;
    private final Path pidFile;
    private final Path log;

    Daemon(Path folder, String name) {
        this.name = name;
        pidFile = folder.resolve(name + ".pid");
        log = folder.resolve(name + ".log");
    }

    public String name() {
        return name;
    }

    /** Empty unless it runs. Pids are reused, so the process must also bear this daemon's mark. */
    public Optional<ProcessHandle> process() throws IOException {
        String pid = Files.exists(pidFile)
                ? Files.readString(pidFile, StandardCharsets.ISO_8859_1).strip()
                : "";
        return pid.matches("\\d{1,18}")
                ? ProcessHandle.of(Long.parseLong(pid)).filter(this::isMarked)
                : Optional.empty();
    }

    /** As {@code kill -9}. Returns the pid. */
    public long kill() throws IOException, InterruptedException {
        ProcessHandle process = requireRunning();
        process.destroyForcibly();
        awaitEnd(process);
        return process.pid();
    }

    void start(ProcessBuilder java) throws IOException {
        java.command().add(1, mark());
        Process process = java.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        process.getOutputStream().close();
        Files.writeString(pidFile, process.pid() + "\n");
    }

    ProcessHandle requireRunning() throws IOException {
        return process().orElseThrow(() -> new OperationFailedException(name + " has ended; see " + log));
    }

    /** Returns whether it was running. */
    boolean stop() throws IOException, InterruptedException {
        Optional<ProcessHandle> process = process();
        if (process.isPresent()) {
            process.get().destroy();
            if (!awaitEnd(process.get())) {
                process.get().destroyForcibly();
                awaitEnd(process.get());
            }
        }
        Files.deleteIfExists(pidFile);
        return process.isPresent();
    }

    /** Not {@code onExit}, which never comes in a container where nothing reaps orphans. */
    private boolean awaitEnd(ProcessHandle process) throws InterruptedException {
        long start = System.nanoTime();
        while (isMarked(process) && System.nanoTime() - start < GRACE.toNanos()) {
            Thread.sleep(50);
        }
        return !isMarked(process);
    }

    private boolean isMarked(ProcessHandle process) {
        return process.info().commandLine().orElse("").contains(mark() + " ");
    }

    private String mark() {
        return "-Dwayside.daemon=" + pidFile;
    }
}

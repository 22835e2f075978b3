package dev.wayside.testbed.cluster;

import dev.wayside.connectors.InputException;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code mvn package} leaves in the checkout that this class was built in. */
public record Build(Path root) {
    public static Build find() throws URISyntaxException {
        Path jar = Path.of(
                Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Build build = new Build(jar.resolve("../../../..").normalize());
        if (!Files.isDirectory(build.flinkLibrary()) || !Files.exists(build.jobJar())) {
            throw new InputException("the local cluster needs a checkout in which mvn package has run");
        }
        return build;
    }

    public Path jobJar() {
        return root.resolve("job/target/wayside-job.jar");
    }

    /** It holds none of Wayside's classes, so a job jar that lacks one fails here as it would on any cluster. */
    String flinkClassPath() {
        return flinkLibrary() + File.separator + "*";
    }

    private Path flinkLibrary() {
        return root.resolve("testbed/flink-runtime/target/lib");
    }
}

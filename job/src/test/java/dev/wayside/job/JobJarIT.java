package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** Runs once the jar is packaged. */
class JobJarIT {
    private static final String KAFKA_CONNECTOR = ".*/kafka/.*|.*/JSONKeyValueDeserializationSchema.class";

    @Test
    void theJarHoldsTheJobButNoFlinkRuntimeBrokerOrNativeSolver() throws IOException {
        try (JarFile jar = new JarFile("target/wayside-job.jar")) {
            List<String> files = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(JarEntry::getName)
                    .toList();

            assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class"))
                    .isEqualTo(JobMain.class.getName());
            assertThat(files)
                    .contains(
                            "dev/wayside/job/JobMain.class",
                            "META-INF/wayside/NOTICE",
                            "org/apache/flink/connector/kafka/sink/KafkaSink.class",
                            "org/apache/kafka/clients/producer/KafkaProducer.class");
            assertThat(files)
                    .filteredOn(name -> name.startsWith("org/apache/flink/") && !name.matches(KAFKA_CONNECTOR))
                    .isEmpty();
            assertThat(files)
                    .filteredOn(name ->
                            name.matches("(kafka/server|scala|org/rocksdb|org/slf4j|dev/wayside/cli)/.*|.*ortools.*"))
                    .isEmpty();
        }
    }
}

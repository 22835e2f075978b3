package dev.wayside.connectors.avro;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecordBase;
import org.junit.jupiter.api.Test;

class RecordWriterTest {
    private static Object randomOf(Schema schema, Random random) {
        return switch (schema.getType()) {
            case RECORD -> {
                SpecificRecordBase record =
                        (SpecificRecordBase) SpecificData.get().newRecord(null, schema);
                schema.getFields().forEach(field -> record.put(field.pos(), randomOf(field.schema(), random)));
                yield record;
            }
            case ARRAY ->
                Stream.generate(() -> randomOf(schema.getElementType(), random))
                        .limit(random.nextInt(4))
                        .toList();
            case UNION ->
                randomOf(schema.getTypes().get(random.nextInt(schema.getTypes().size())), random);
            case STRING -> "Straße 🚕".repeat(random.nextInt(40));
            case BYTES -> ByteBuffer.wrap(new byte[random.nextInt(900)]);
            case INT -> random.nextInt() >> random.nextInt(32);
            case LONG ->
                schema.getLogicalType() != null
                        ? AvroValues.instant(random.nextLong() >> 8)
                        : (Object) (random.nextLong() >> random.nextInt(64));
            case DOUBLE -> random.nextGaussian();
            case BOOLEAN -> random.nextBoolean();
            default -> null;
        };
    }

    @Test
    void everyTypeGetsTheBytesOfAvrosOwnWriter() throws IOException {
        Random random = new Random(1);
        List<Schema> schemas = Stream.of(
                        InputAvro.TYPES, ActivityAvro.TYPES, SnapshotAvro.TYPES, IntervalAvro.TYPES, RejectAvro.TYPES)
                .flatMap(types -> Stream.concat(types.schemas().stream(), types.navigationSchemas().stream()))
                .toList();
        for (Schema schema : schemas) {
            for (int i = 0; i < 50; i++) {
                SpecificRecordBase record = (SpecificRecordBase) randomOf(schema, random);
                assertThat(AvroValues.encode(record))
                        .as(schema.getName())
                        .isEqualTo(AvroValues.bytes(
                                new BinaryMessageEncoder<>(record.getSpecificData(), schema).encode(record)));
            }
        }
    }
}

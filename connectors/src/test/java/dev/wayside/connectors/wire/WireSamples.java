package dev.wayside.connectors.wire;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.UnknownFieldSet.Field;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.io.EncoderFactory;

/** Messages as other systems write them. */
public final class WireSamples {
    public static final String FLEET_SCHEMA = """
            {"type": "record", "name": "Ping", "namespace": "com.example", "fields": [
              {"name": "vehicleId", "type": "string"},
              {"name": "recordedAt", "type": ["null", {"type": "long", "logicalType": "timestamp-millis"}]},
              {"name": "Latitude", "type": "double"},
              {"name": "lng", "type": "double"},
              {"name": "tags", "type": {"type": "map", "values": {"type": "array", "items": "string"}}}]}""";

    private WireSamples() {}

    /** Takes single quotes for double ones. */
    public static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] fleetPing(int schemaId, String vehicle, long second, double lon, double lat)
            throws IOException {
        Schema schema = new Schema.Parser().parse(FLEET_SCHEMA);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        new GenericDatumWriter<>(schema)
                .write(
                        new GenericRecordBuilder(schema)
                                .set("vehicleId", vehicle)
                                .set("recordedAt", second * 1000)
                                .set("Latitude", lat)
                                .set("lng", lon)
                                .set("tags", Map.of("doors", List.of("shut")))
                                .build(),
                        EncoderFactory.get().directBinaryEncoder(body, null));
        return framed(schemaId, body.toByteArray());
    }

    static byte[] framed(int schemaId, byte... body) {
        return ByteBuffer.allocate(5 + body.length)
                .put((byte) 0)
                .putInt(schemaId)
                .put(body)
                .array();
    }

    public static byte[] gtfsFeed(long second, List<ByteString> entities) {
        ByteString header = UnknownFieldSet.newBuilder()
                .mergeLengthDelimitedField(1, ByteString.copyFromUtf8("2.0"))
                .addField(3, Field.newBuilder().addVarint(second).build())
                .build()
                .toByteString();
        UnknownFieldSet.Builder feed = UnknownFieldSet.newBuilder().mergeLengthDelimitedField(1, header);
        entities.forEach(entity -> feed.mergeLengthDelimitedField(2, entity));
        return feed.build().toByteArray();
    }

    /** With a bearing of 123 degrees. */
    public static ByteString gtfsVehicle(String id, long second, float lon, float lat, float speed) {
        return gtfsVehicle(holding(1, ByteString.copyFromUtf8(id)), second, lon, lat, speed);
    }

    static ByteString gtfsVehicle(ByteString descriptor, long second, float lon, float lat, float speed) {
        UnknownFieldSet position = UnknownFieldSet.newBuilder()
                .addField(1, single(lat))
                .addField(2, single(lon))
                .addField(3, single(123))
                .addField(5, single(speed))
                .build();
        UnknownFieldSet report = UnknownFieldSet.newBuilder()
                .mergeLengthDelimitedField(2, position.toByteString())
                .addField(5, Field.newBuilder().addVarint(second).build())
                .mergeLengthDelimitedField(8, descriptor)
                .mergeVarintField(1001, 7)
                .build();
        return holding(1, ByteString.copyFromUtf8("entity")).concat(holding(4, report.toByteString()));
    }

    static ByteString holding(int field, ByteString value) {
        return UnknownFieldSet.newBuilder()
                .mergeLengthDelimitedField(field, value)
                .build()
                .toByteString();
    }

    private static Field single(float value) {
        return Field.newBuilder().addFixed32(Float.floatToIntBits(value)).build();
    }
}

package dev.wayside.connectors.avro;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecordBase;

/**
 * The generated record types that share one topic. A deployed reader knows a type by its fingerprint, which any new
 * field changes. So navigation views have types of their own, which are written only when they are needed.
 */
public final class RecordTypes {
    private final List<SpecificRecordBase> types;
    private final List<SpecificRecordBase> navigationTypes;

    RecordTypes(SpecificRecordBase... types) {
        this(List.of(types), List.of());
    }

    private RecordTypes(List<SpecificRecordBase> types, List<SpecificRecordBase> navigationTypes) {
        this.types = types;
        this.navigationTypes = navigationTypes;
    }

    RecordTypes withNavigation(SpecificRecordBase... more) {
        return new RecordTypes(types, List.of(more));
    }

    /** Without those of navigation views. */
    public List<Schema> schemas() {
        return types.stream().map(SpecificRecordBase::getSchema).toList();
    }

    public List<Schema> navigationSchemas() {
        return navigationTypes.stream().map(SpecificRecordBase::getSchema).toList();
    }

    /** Reads the writer's records as today's version of the type of the same name, if there is one. */
    public Optional<SpecificDatumReader<SpecificRecordBase>> readerOf(Schema writer) {
        return Stream.concat(types.stream(), navigationTypes.stream())
                .filter(type -> type.getSchema().getFullName().equals(writer.getFullName()))
                .findFirst()
                .map(type -> new SpecificDatumReader<>(writer, type.getSchema(), type.getSpecificData()));
    }
}

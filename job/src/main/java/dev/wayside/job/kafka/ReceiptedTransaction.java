package dev.wayside.job.kafka;

import java.io.IOException;
import org.apache.flink.connector.kafka.sink.KafkaCommittable;
import org.apache.flink.core.io.SimpleVersionedSerialization;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.kafka.common.TopicPartition;

/** A transaction that waits for its checkpoint, with a receipt for one of its records. */
final class ReceiptedTransaction extends KafkaCommittable {
    private final Receipt receipt;

    ReceiptedTransaction(KafkaCommittable transaction, Receipt receipt) {
        super(
                transaction.getProducerId(),
                transaction.getEpoch(),
                transaction.getTransactionalId(),
                transaction.getProducer().orElse(null));
        this.receipt = receipt;
    }

    Receipt receipt() {
        return receipt;
    }

    /** Also reads the connector's own form, which has no receipt, and which release 0.1.0 stored. */
    record Serializer(SimpleVersionedSerializer<KafkaCommittable> connector)
            implements SimpleVersionedSerializer<KafkaCommittable> {
        /** Far from the connector's versions. */
        private static final int VERSION = 1001;

        private static final int USUAL_SIZE = 128;

        @Override
        public int getVersion() {
            return VERSION;
        }

        @Override
        public byte[] serialize(KafkaCommittable transaction) throws IOException {
            DataOutputSerializer out = new DataOutputSerializer(USUAL_SIZE);
            SimpleVersionedSerialization.writeVersionAndSerialize(connector, transaction, out);
            if (transaction instanceof ReceiptedTransaction receipted) {
                out.writeUTF(receipted.receipt.partition().topic());
                out.writeInt(receipted.receipt.partition().partition());
                out.writeLong(receipted.receipt.offset());
            }
            return out.getCopyOfBuffer();
        }

        @Override
        public KafkaCommittable deserialize(int version, byte[] bytes) throws IOException {
            if (version != VERSION) {
                return connector.deserialize(version, bytes);
            }
            DataInputDeserializer in = new DataInputDeserializer(bytes);
            KafkaCommittable transaction = SimpleVersionedSerialization.readVersionAndDeSerialize(connector, in);
            return in.available() == 0
                    ? transaction
                    : new ReceiptedTransaction(
                            transaction, new Receipt(new TopicPartition(in.readUTF(), in.readInt()), in.readLong()));
        }
    }
}

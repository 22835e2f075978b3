package dev.wayside.job;

import dev.wayside.model.engine.TripRecord;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.metrics.Counter;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/**
 * Counts events, open trips and shown labels. It keeps one number for each open trip, so that
 * the gauges are right at once after a restore, at any parallelism, without reading the stages' large states.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class RecordMeter extends AbstractStreamOperator<Void> implements OneInputStreamOperator<TripRecord, Void> {
    private static final long serialVersionUID = 1L;

    private final AtomicLong openTrips = new AtomicLong();
    private final AtomicLong labelsShown = new AtomicLong();
    private transient ValueState<Integer> shown;
    private transient VehicleStates states;
    private transient Counter events;

    @Override
    public void open() throws Exception {
        super.open();
        ValueStateDescriptor<Integer> descriptor = new ValueStateDescriptor<>("shown", Types.INT);
        states = new VehicleStates(getKeyedStateBackend());
        shown = states.open(descriptor);
        getKeyedStateBackend()
                .applyToAllKeys(
                        VoidNamespace.INSTANCE, VoidNamespaceSerializer.INSTANCE, descriptor, (vehicle, trip) -> {
                            openTrips.incrementAndGet();
                            labelsShown.addAndGet(trip.value());
                        });
        events = getMetricGroup().counter("events");
        getMetricGroup().gauge("openTrips", openTrips::get);
        getMetricGroup().gauge("labelsShown", labelsShown::get);
    }

    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        states.flush();
        super.snapshotState(context);
    }

    @Override
    public void processElement(StreamRecord<TripRecord> element) throws IOException {
        TripRecord record = element.getValue();
        if (record instanceof TripRecord.Show) {
            countEvent(1);
        } else if (record instanceof TripRecord.Hide) {
            countEvent(-1);
        } else if (record instanceof TripRecord.TripStart) {
            shown.update(0);
            openTrips.incrementAndGet();
        } else if (record instanceof TripRecord.TripEnd && shown.value() != null) {
            shown.clear();
            openTrips.decrementAndGet();
        }
    }

    private void countEvent(int change) throws IOException {
        events.inc();
        // Null for a trip from a savepoint that lacks this operator's state.
        Integer before = shown.value();
        if (before != null) {
            shown.update(before + change);
            labelsShown.addAndGet(change);
        }
    }
}

package dev.wayside.job;

import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;

/** Runs a {@link StageFunction}, and keeps its {@link VehicleStates}, which a function alone could not write back. */
class StageOperator<I, O> extends KeyedProcessOperator<String, I, O> {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("NullAway.Init") // Flink calls open first.
    private transient VehicleStates states;

    StageOperator(StageFunction<?, I, O> function) {
        super(function);
    }

    @Override
    public void open() throws Exception {
        super.open();
        states = new VehicleStates(getKeyedStateBackend());
        ((StageFunction<?, ?, ?>) getUserFunction()).openStates(states);
    }

    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        states.flush();
        super.snapshotState(context);
    }
}

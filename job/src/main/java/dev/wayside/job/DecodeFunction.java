package dev.wayside.job;

import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.wire.InputDecoder;
import dev.wayside.connectors.wire.WireFormats;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.util.Collector;

/**
 * Decodes the input. What cannot be decoded becomes a reject, and never fails the job. A schema registry that is away
 * does fail it, so that Flink reads the message again after the restart.
 */
final class DecodeFunction extends ProcessFunction<RawMessage, VehicleMessage> {
    private static final long serialVersionUID = 1L;

    private final WireFormats formats;
    private final ViewCheck views;

    @SuppressWarnings("NullAway.Init") // Flink calls open first.
    private transient InputDecoder decoder;

    @SuppressWarnings("NullAway.Init")
    private transient RejectCounters rejects;

    DecodeFunction(WireFormats formats, ViewCheck views) {
        this.formats = formats;
        this.views = views;
    }

    @Override
    public void open(OpenContext context) {
        decoder = new InputDecoder(formats);
        rejects = new RejectCounters(
                getRuntimeContext().getMetricGroup(),
                Stream.of(BadMessageException.Kind.values()).map(BadMessageException.Kind::code));
    }

    @Override
    public void processElement(RawMessage raw, Context context, Collector<VehicleMessage> out) {
        Consumer<Reject> rejected = reject -> context.output(LabelPipeline.REJECTS, rejects.counted(reject));
        decoder.decode(
                raw,
                message -> {
                    Reject reject = views.rejectOf(message);
                    if (reject == null) {
                        out.collect(message);
                    } else {
                        rejected.accept(reject);
                    }
                },
                rejected);
    }
}

package dev.wayside.job.types;

import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.engine.ActivityState;
import dev.wayside.model.engine.CameraStep;
import dev.wayside.model.engine.HorizonState;
import dev.wayside.model.engine.HorizonStep;
import dev.wayside.model.engine.IntervalState;
import dev.wayside.model.engine.SmoothState;
import dev.wayside.model.engine.TripRecord;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;

/** The Flink types of all that the job stores or passes on. Savepoints hold their names, which must never change. */
public final class JobTypes {
    private static final Map<String, CodecType<?>> BY_NAME = new ConcurrentHashMap<>();

    public static final TypeInformation<SmoothState> SMOOTH_STATE =
            mutable("smooth-state", SmoothState.class, SmoothState.CODEC);
    public static final TypeInformation<HorizonState> HORIZON_STATE =
            mutable("horizon-state", HorizonState.class, HorizonState.CODEC);
    public static final TypeInformation<ActivityState> ACTIVITY_STATE =
            mutable("activity-state", ActivityState.class, ActivityState.CODEC);

    public static final TypeInformation<IntervalState> INTERVAL_STATE =
            mutable("interval-state", IntervalState.class, IntervalState.CODEC);

    public static final TypeInformation<RawMessage> RAW_MESSAGE =
            immutable("raw-message", RawMessage.class, TransitCodecs.RAW_MESSAGE);
    public static final TypeInformation<VehicleMessage> MESSAGE =
            immutable("message", VehicleMessage.class, TransitCodecs.MESSAGE);
    public static final TypeInformation<Tuple2<String, CameraStep>> CAMERA_STEP =
            Types.TUPLE(Types.STRING, immutable("camera-step", CameraStep.class, CameraStep.CODEC));
    public static final TypeInformation<Tuple2<String, HorizonStep>> HORIZON_STEP =
            Types.TUPLE(Types.STRING, immutable("horizon-step", HorizonStep.class, HorizonStep.CODEC));
    public static final TypeInformation<TripRecord> RECORD =
            immutable("record", TripRecord.class, TransitCodecs.RECORD);
    public static final TypeInformation<Reject> REJECT = immutable("reject", Reject.class, TransitCodecs.REJECT);

    private JobTypes() {}

    static CodecType<?> named(String name) {
        return Objects.requireNonNull(BY_NAME.get(name), () -> "this release has no type named " + name);
    }

    private static <T> CodecType<T> mutable(String name, Class<T> type, Codec<T> codec) {
        return register(new CodecType<>(name, type, codec, true));
    }

    private static <T> CodecType<T> immutable(String name, Class<T> type, Codec<T> codec) {
        return register(new CodecType<>(name, type, codec, false));
    }

    private static <T> CodecType<T> register(CodecType<T> type) {
        BY_NAME.put(type.name(), type);
        return type;
    }
}

package dev.wayside.testbed.speed;

import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Guide;
import dev.wayside.model.smoothing.TripCamera;
import dev.wayside.research.simulate.Town;
import dev.wayside.viewer.compare.FramePlacement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The baseline. One operation is a second of the same camera, placed frame by frame; making the camera is not counted.
 */
@State(Scope.Thread)
public class FrameBenchmark {
    private static final int FRAMES = 30;

    @Param("")
    public String map = "";

    @Param("DEFAULT")
    public Setting setting = Setting.DEFAULT;

    private final List<Arc> seconds = new ArrayList<>();
    private FramePlacement placement = new FramePlacement(LabelIndex.of(List.of()), View.DEFAULT);
    private int turn;

    @Setup
    public void setUp() throws IOException {
        Town town = Town.read(Path.of(map), warning -> {});
        View view = setting.options().view();
        placement = new FramePlacement(setting.labelsOf(Path.of(map)), view);
        for (List<Fix> drive : SimulatedDrives.through(town)) {
            TripCamera camera = new TripCamera();
            drive.forEach(fix -> seconds.addAll(
                    camera.accept(fix, view.viewport(), 0, Guide.NONE).arcs()));
        }
        Collections.shuffle(seconds, new Random(1));
    }

    @Benchmark
    public void fix(Blackhole sink) {
        Arc arc = seconds.get(turn);
        for (int frame = 0; frame < FRAMES; frame++) {
            sink.consume(placement.place(arc, arc.start() + (arc.end() - arc.start()) * frame / FRAMES));
        }
        turn = (turn + 1) % seconds.size();
    }
}

package dev.wayside.model.geometry;

import java.util.ArrayList;
import java.util.List;

/** Adds arcs to a path, each starting where the last one ended. */
public final class PathBuilder {
    private final List<Arc> arcs;
    private long time;
    private Pose pose;

    public PathBuilder(List<Arc> arcs, long time, Pose pose) {
        this.arcs = arcs;
        this.time = time;
        this.pose = pose;
    }

    /** Goes on from the end of these arcs, which it copies. */
    public static PathBuilder continuing(List<Arc> arcs) {
        Arc last = arcs.get(arcs.size() - 1);
        return new PathBuilder(new ArrayList<>(arcs), last.end(), last.to());
    }

    public List<Arc> arcs() {
        return arcs;
    }

    public long time() {
        return time;
    }

    public Pose pose() {
        return pose;
    }

    /** Splits a turn that is too wide for one arc, and leaves out a piece that is too short for a microsecond. */
    public void add(double seconds, double turn, double length) {
        int pieces = Math.abs(turn) > Arc.MAX_TURN ? 2 : 1;
        long duration = Micros.ofSeconds(seconds / pieces);
        for (int i = 0; i < pieces && duration > 0; i++) {
            addUntil(time + duration, turn / pieces, length / pieces);
        }
    }

    public void addUntil(long end, double turn, double length) {
        // Adding 0 turns -0.0 into 0.0, which records would show.
        Arc arc = new Arc(time, end, pose, turn + 0.0, length + 0.0);
        arcs.add(arc);
        time = end;
        pose = arc.to();
    }
}

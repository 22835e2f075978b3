package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Viewport;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle's published camera: the smoother's, or one that leads it, with the view's zoom. It outlives a change of
 * view.
 */
public final class TripCamera {
    private final CameraSmoother smoother;
    private @Nullable LeadSteering leader;
    private @Nullable AutoZoom autoZoom;

    /** What a fix has made final, and what lies beyond it. The preview is null where nothing is known. */
    public record Progress(List<Arc> arcs, @Nullable Preview preview) {}

    public TripCamera() {
        this(new CameraSmoother());
    }

    private TripCamera(CameraSmoother smoother) {
        this.smoother = smoother;
    }

    /** The lead is in microseconds, and 0 for none. */
    public Progress accept(Fix fix, Viewport viewport, long lead, Guide guide) {
        if (lead == 0) {
            stopLeading();
        }
        List<Arc> arcs = smoother.accept(fix);
        Present present = smoother.present();
        Preview preview = present == null ? null : present.toPreview();
        if (lead > 0 && present != null) {
            if (leader == null) {
                Arc next = present.arcs().get(0);
                leader = new LeadSteering(new CameraDriver(next.start(), next.from()));
            } else {
                arcs.clear();
            }
            leader.follow(present, lead, guide, arcs);
            preview = new Preview(
                    List.of(new Arc(leader.time(), leader.time() + 1, leader.pose(), 0, 0)),
                    present.speed(),
                    leader.pose().bearing());
        }
        return new Progress(zoomed(arcs, viewport), preview);
    }

    /** The remaining arcs. A camera that leads is past the last fix already. */
    public List<Arc> finish(Viewport viewport) {
        return leader != null ? List.of() : zoomed(smoother.finish(), viewport);
    }

    /** Arcs that follow the final ones, at the zoom where those end. */
    public List<Arc> atPresentZoom(List<Arc> arcs) {
        AutoZoom known = autoZoom;
        return known == null
                ? arcs
                : arcs.stream().map(arc -> arc.withZoom(known.zoom(), 0)).toList();
    }

    private void stopLeading() {
        if (leader != null) {
            smoother.resumeAt(leader.time(), leader.pose());
            leader = null;
        }
    }

    private List<Arc> zoomed(List<Arc> arcs, Viewport viewport) {
        if (viewport.autoZoom() == null) {
            autoZoom = null;
            return arcs;
        }
        AutoZoom zoom = autoZoom != null ? autoZoom : new AutoZoom();
        autoZoom = zoom;
        arcs.replaceAll(arc -> zoom.applyTo(arc, viewport));
        return arcs;
    }

    public void write(DataOutput out) throws IOException {
        smoother.write(out);
        Binary.writeOptional(leader, LeadSteering::write, out);
        Binary.writeOptional(autoZoom, AutoZoom::write, out);
    }

    public static TripCamera read(VersionedInput in) throws IOException {
        TripCamera camera = new TripCamera(CameraSmoother.read(in));
        if (in.version() > 1) {
            camera.leader = Binary.readOptional(LeadSteering::read, in);
            camera.autoZoom = Binary.readOptional(AutoZoom::read, in);
        }
        return camera;
    }
}

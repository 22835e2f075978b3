package dev.wayside.connectors;

import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Require;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Refuses keep-out areas that the engine could work with, but that nobody can have meant. */
public final class KeepOutAreas {
    private KeepOutAreas() {}

    /** Throws an {@link IllegalArgumentException} whose message is fit to show to a user. */
    public static void requireUseful(List<KeepOut> areas, int width, int height) {
        String screen = "the screen of " + width + "x" + height;
        for (int i = 0; i < areas.size(); i++) {
            KeepOut area = areas.get(i);
            Require.that(
                    area.x() < width && right(area) > 0 && area.y() < height && bottom(area) > 0,
                    "keep-out area " + (i + 1) + " lies wholly off " + screen);
        }
        Require.that(leaveRoom(areas, width, height), "the keep-out areas cover all of " + screen);
    }

    /** A free part has a top left corner, where an area or the screen's edge bounds it on either side. */
    private static boolean leaveRoom(List<KeepOut> areas, int width, int height) {
        return edges(areas, KeepOutAreas::right, width)
                .anyMatch(x -> edges(areas, KeepOutAreas::bottom, height)
                        .anyMatch(y -> areas.stream().noneMatch(area -> covers(area, x, y))));
    }

    private static DoubleStream edges(List<KeepOut> areas, ToDoubleFunction<KeepOut> edge, int limit) {
        return DoubleStream.concat(DoubleStream.of(0), areas.stream().mapToDouble(edge))
                .filter(at -> at < limit);
    }

    private static boolean covers(KeepOut area, double x, double y) {
        return area.x() <= x && x < right(area) && area.y() <= y && y < bottom(area);
    }

    private static double right(KeepOut area) {
        return area.x() + area.width();
    }

    private static double bottom(KeepOut area) {
        return area.y() + area.height();
    }
}

package dev.wayside.viewer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** OSM has no area for the sea, only coastlines with the water on their right. */
record Sea(List<Coordinate> outline, List<List<Coordinate>> islands) {
    private static final GeometryFactory JTS = new GeometryFactory();

    /**
     * The water out to a margin. Empty unless the coast is one open line and any islands, as where it crosses a town's
     * extract: from fragments, a guess could put land under water.
     */
    static Optional<Sea> of(List<Coordinate[]> coastlines, double margin) {
        LineMerger merger = new LineMerger();
        coastlines.forEach(points -> merger.add(JTS.createLineString(points)));
        Collection<?> merged = merger.getMergedLineStrings();
        List<LineString> open = new ArrayList<>();
        List<List<Coordinate>> islands = new ArrayList<>();
        merged.stream().map(LineString.class::cast).forEach(line -> {
            if (line.isClosed()) {
                islands.add(List.of(line.getCoordinates()));
            } else {
                open.add(line);
            }
        });
        return open.size() == 1
                ? waterBeside(open.get(0), margin).map(outline -> new Sea(List.of(outline), islands))
                : Optional.empty();
    }

    private static Optional<Coordinate[]> waterBeside(LineString coast, double margin) {
        Envelope box = coast.getEnvelopeInternal().copy();
        box.expandBy(margin);
        Coordinate start = coast.getCoordinateN(0);
        Coordinate end = coast.getCoordinateN(coast.getNumPoints() - 1);
        double stretch = 2 * box.getDiameter() / start.distance(end);
        CoordinateList across = new CoordinateList(coast.getCoordinates());
        across.add(0, new Coordinate(start.x + (start.x - end.x) * stretch, start.y + (start.y - end.y) * stretch));
        across.add(new Coordinate(end.x + (end.x - start.x) * stretch, end.y + (end.y - start.y) * stretch));
        Polygonizer faces = new Polygonizer();
        faces.add(JTS.createLineString(across.toCoordinateArray())
                .union(JTS.toGeometry(box).getBoundary()));

        Collection<?> polygons = faces.getPolygons();
        // By vote, since the straight ends may cut across a stretch of the coast.
        return polygons.stream()
                .map(Polygon.class::cast)
                .max(Comparator.comparingLong(face -> votesFor(face, coast)))
                .map(face -> face.getExteriorRing().getCoordinates());
    }

    private static long votesFor(Polygon face, LineString coast) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(face);
        return IntStream.range(1, coast.getNumPoints())
                .mapToObj(i -> new LineSegment(coast.getCoordinateN(i - 1), coast.getCoordinateN(i))
                        .pointAlongOffset(0.5, -0.01))
                .filter(right -> locator.locate(right) == Location.INTERIOR)
                .count();
    }
}

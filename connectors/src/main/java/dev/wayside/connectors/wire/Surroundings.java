package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.wire.JsonPaths.Leaf;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a file says around one JSON object: the text before it on its line, and the objects in whose lists it lies.
 * They may name its vehicle. Their other values count only if the user chooses them, since a time that all items of a
 * list share is seldom a fix's.
 */
public final class Surroundings {
    public static final Surroundings NONE = new Surroundings("", List.of(), List.of());

    private static final int MAX_VALUES = 200;

    /**
     * Where an outer value lies.
     *
     * @param label short, and unlike any path within the object
     * @param fullPath from the file's outermost object
     */
    record Outer(String label, String fullPath, boolean namesVehicle) {}

    private final String listPath;
    private final List<Outer> outers;
    private final List<String> values;

    private Surroundings(String listPath, List<Outer> outers, List<String> values) {
        this.listPath = listPath;
        this.outers = outers.stream().limit(MAX_VALUES).toList();
        this.values = values.stream().limit(MAX_VALUES).toList();
    }

    /** The words before the JSON on a line. */
    public static Surroundings ofPrefix(List<String> words) {
        return new Surroundings(
                "",
                IntStream.range(0, words.size())
                        .mapToObj(i -> new Outer("_prefix" + (i + 1), "", false))
                        .toList(),
                words);
    }

    /** Those of the items of a list, which lies at the path within an object that has these surroundings. */
    public Surroundings inside(JsonNode object, String path) {
        JsonPaths paths = new JsonPaths(object);
        List<Outer> nearer = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        int vehicle = FixNames.vehicleAround(paths);
        for (int i = 0; i < paths.leaves().size(); i++) {
            Leaf leaf = paths.leaves().get(i);
            if (!paths.scopeOf(i).inList && !leaf.isNull()) {
                nearer.add(new Outer("_outer." + leaf.path(), JsonPaths.join(listPath, leaf.path()), i == vehicle));
                texts.add(paths.text(i));
            }
        }
        // Some files keep each vehicle's fixes under its name.
        nearer.add(new Outer("_list", "", false));
        texts.add(path);
        nearer.addAll(outers);
        texts.addAll(values);
        return new Surroundings(JsonPaths.join(listPath, path), nearer, texts);
    }

    public boolean namesVehicle() {
        return outers.stream().anyMatch(Outer::namesVehicle);
    }

    String listPath() {
        return listPath;
    }

    /** The nearest first. */
    List<Outer> outers() {
        return outers;
    }

    String text(int outer) {
        return values.get(outer);
    }
}

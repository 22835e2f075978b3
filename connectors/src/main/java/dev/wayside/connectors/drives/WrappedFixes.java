package dev.wayside.connectors.drives;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.wire.JsonFix;
import dev.wayside.connectors.wire.Surroundings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds fixes in the lists of a JSON object that is no fix itself.
 *
 * <p>Members may come in any order, so the items wait for the object's end, which tells what it is and whose they are.
 * When they are too many, they are judged by what has come so far.
 */
final class WrappedFixes {
    /** In members. About 10 MB of heap. */
    private static final int MAX_WAITING = 100_000;

    private static final int MAX_LISTS_REMEMBERED = 1000;

    /** An object, and the objects in its lists that wait. */
    private static final class Item {
        final ObjectNode object;
        final long line;
        /** Of its list, within the item around it. */
        final String path;

        final List<Item> waiting = new ArrayList<>();
        boolean hadFixes;
        boolean hadNoVehicle;

        Item(ObjectNode object, long line, String path) {
            this.object = object;
            this.line = line;
            this.path = path;
        }
    }

    private final DriveFile file;
    private final RowFixes rows;

    /** The objects that have begun and not ended, the outermost first. */
    private final List<Item> open = new ArrayList<>();

    private final Set<String> listsWithFixes = new HashSet<>();
    private Surroundings outermost = Surroundings.NONE;
    private long weight;
    private boolean overflowed;

    WrappedFixes(DriveFile file, RowFixes rows) {
        this.file = file;
        this.rows = rows;
    }

    /** An outermost object begins. */
    void reset(Surroundings around) {
        outermost = around;
        open.clear();
        weight = 0;
        overflowed = false;
    }

    /** Names the outermost object, which is still being filled. Calling it again changes nothing. */
    void within(ObjectNode object) {
        if (open.isEmpty()) {
            open.add(new Item(object, 0, ""));
        }
    }

    void beginItem(ObjectNode object, long line, String listPath) {
        open.add(new Item(object, line, listPath));
    }

    /** The size is the item's number of members, or what its texts weigh as. */
    void endItem(long size) {
        Item item = open.remove(open.size() - 1);
        open.get(open.size() - 1).waiting.add(item);
        weight += size + 1;
        if (weight > MAX_WAITING) {
            overflowed = true;
            readWaiting();
        }
    }

    /** Whether all items so far are still in memory. */
    boolean holdsAll() {
        return !overflowed;
    }

    /** Reads the items that are whole, also where the text breaks off. */
    void readWaiting() {
        Surroundings around = outermost;
        for (int i = 0; i < open.size(); i++) {
            Item item = open.get(i);
            if (!item.hadFixes && find(item, around).isOwn()) {
                break;
            }
            if (item.hadFixes || hasFixInLists(item, around)) {
                item.hadNoVehicle |= !around.inside(item.object, "").namesVehicle();
                readLists(item, around);
            }
            if (i + 1 < open.size()) {
                around = around.inside(item.object, open.get(i + 1).path);
            }
        }
        open.forEach(item -> item.waiting.clear());
        weight = 0;
    }

    /** The outermost object has ended. */
    void end(ObjectNode object, long line) {
        within(object);
        JsonFix fix = read(open.remove(0), outermost);
        if (fix != null) {
            rows.add(line, fix);
        }
    }

    /** Returns the item's own reading, or null if its lists hold the fixes. */
    private @Nullable JsonFix read(Item item, Surroundings around) {
        JsonFix fix = find(item, around);
        if (!item.hadFixes && (fix.isOwn() || !hasFixInLists(item, around))) {
            return fix;
        }
        readLists(item, around);
        if (item.hadNoVehicle && around.inside(item.object, "").namesVehicle()) {
            file.doubt("a vehicle is named only after a long list of fixes, which may have gone to "
                    + Messages.quote(file.defaultVehicle()) + "; put the vehicle first");
        }
        return null;
    }

    private boolean hasFixInLists(Item item, Surroundings around) {
        Function<String, Surroundings> inside = insideOf(item, around);
        return item.waiting.stream().anyMatch(inner -> {
            Surroundings near = inside.apply(inner.path);
            return inner.hadFixes || find(inner, near).hasPositionAndTime() || hasFixInLists(inner, near);
        });
    }

    /** An item that is no fix is a bad row only in a list that has fixes. */
    private void readLists(Item item, Surroundings around) {
        item.hadFixes = true;
        Function<String, Surroundings> inside = insideOf(item, around);
        List<Item> others = new ArrayList<>();
        for (Item inner : item.waiting) {
            JsonFix fix = read(inner, inside.apply(inner.path));
            if (fix != null && fix.hasPositionAndTime()) {
                if (listsWithFixes.size() < MAX_LISTS_REMEMBERED) {
                    listsWithFixes.add(inner.path);
                }
                rows.add(inner.line, fix);
            } else if (fix != null) {
                others.add(inner);
            }
        }
        for (Item other : others) {
            if (listsWithFixes.contains(other.path)) {
                rows.add(other.line, find(other, inside.apply(other.path)));
            }
        }
    }

    private static Function<String, Surroundings> insideOf(Item item, Surroundings around) {
        Map<String, Surroundings> byPath = new HashMap<>();
        return path -> byPath.computeIfAbsent(path, unused -> around.inside(item.object, path));
    }

    private JsonFix find(Item item, Surroundings around) {
        return rows.finder().find(item.object, around);
    }
}

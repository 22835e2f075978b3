package dev.wayside.connectors.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.Node;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Relation;
import crosby.binary.Osmformat.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Undoes one block's string table, delta coding and coordinate grid. */
final class PbfBlock {
    private static final double NANODEGREES = 1e9;

    private final PrimitiveBlock block;
    private final String[] strings;

    PbfBlock(PrimitiveBlock block) {
        this.block = block;
        strings = new String[block.getStringtable().getSCount()];
        Arrays.setAll(strings, i -> block.getStringtable().getS(i).toStringUtf8());
    }

    void sendTo(OsmHandler handler) throws InvalidProtocolBufferException {
        for (PrimitiveGroup group : block.getPrimitivegroupList()) {
            for (Node node : group.getNodesList()) {
                Map<String, String> tags = tags(node.getKeysList(), node.getValsList());
                handler.node(node.getId(), lon(node.getLon()), lat(node.getLat()), tags);
            }
            sendDense(group.getDense(), handler);
            for (Way way : group.getWaysList()) {
                long[] nodes = new long[way.getRefsCount()];
                Arrays.setAll(nodes, i -> way.getRefs(i));
                for (int i = 1; i < nodes.length; i++) {
                    nodes[i] += nodes[i - 1];
                }
                sendPlaces(way, nodes, handler);
                handler.way(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()));
            }
            for (Relation relation : group.getRelationsList()) {
                handler.relation(
                        relation.getId(), ways(relation), tags(relation.getKeysList(), relation.getValsList()));
            }
        }
    }

    Set<OsmKind> kinds() {
        Set<OsmKind> kinds = EnumSet.noneOf(OsmKind.class);
        for (PrimitiveGroup group : block.getPrimitivegroupList()) {
            if (group.getNodesCount() > 0
                    || group.hasDense()
                    || group.getWaysList().stream().anyMatch(way -> way.getLatCount() > 0)) {
                kinds.add(OsmKind.NODE);
            }
            if (group.getWaysCount() > 0) {
                kinds.add(OsmKind.WAY);
            }
            if (group.getRelationsCount() > 0) {
                kinds.add(OsmKind.RELATION);
            }
        }
        return kinds;
    }

    /** A file with locations on its ways usually leaves out the nodes that have no tags. */
    private void sendPlaces(Way way, long[] nodes, OsmHandler handler) throws InvalidProtocolBufferException {
        int count = way.getLatCount();
        check(way.getLonCount() == count && (count == 0 || count == nodes.length));
        long x = 0;
        long y = 0;
        for (int i = 0; i < count; i++) {
            x += way.getLon(i);
            y += way.getLat(i);
            // Osmium gives a node that it did not find a place beyond the pole.
            if (Math.abs(lat(y)) <= 90) {
                handler.node(nodes[i], lon(x), lat(y), Map.of());
            }
        }
    }

    private List<OsmHandler.Member> ways(Relation relation) throws InvalidProtocolBufferException {
        int count = relation.getMemidsCount();
        check(relation.getTypesCount() == count && relation.getRolesSidCount() == count);
        List<OsmHandler.Member> ways = new ArrayList<>();
        long id = 0;
        for (int i = 0; i < count; i++) {
            id += relation.getMemids(i);
            if (relation.getTypes(i) == Relation.MemberType.WAY) {
                ways.add(new OsmHandler.Member(id, string(relation.getRolesSid(i))));
            }
        }
        return ways;
    }

    private void sendDense(DenseNodes nodes, OsmHandler handler) throws InvalidProtocolBufferException {
        check(nodes.getLonCount() == nodes.getIdCount() && nodes.getLatCount() == nodes.getIdCount());
        long id = 0;
        long x = 0;
        long y = 0;
        int next = 0;
        for (int i = 0; i < nodes.getIdCount(); i++) {
            id += nodes.getId(i);
            x += nodes.getLon(i);
            y += nodes.getLat(i);
            // Each node's keys and values alternate, and end with a 0.
            Map<String, String> tags = Map.of();
            for (; next < nodes.getKeysValsCount() && nodes.getKeysVals(next) != 0; next += 2) {
                check(next + 1 < nodes.getKeysValsCount());
                if (tags.isEmpty()) {
                    tags = new LinkedHashMap<>();
                }
                tags.put(string(nodes.getKeysVals(next)), string(nodes.getKeysVals(next + 1)));
            }
            next++;
            handler.node(id, lon(x), lat(y), tags);
        }
    }

    private Map<String, String> tags(List<Integer> keys, List<Integer> values) throws InvalidProtocolBufferException {
        check(keys.size() == values.size());
        Map<String, String> tags = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            tags.put(string(keys.get(i)), string(values.get(i)));
        }
        return tags;
    }

    private String string(int index) throws InvalidProtocolBufferException {
        check(index >= 0 && index < strings.length);
        return strings[index];
    }

    private double lon(long steps) {
        return (block.getLonOffset() + block.getGranularity() * steps) / NANODEGREES;
    }

    private double lat(long steps) {
        return (block.getLatOffset() + block.getGranularity() * steps) / NANODEGREES;
    }

    private static void check(boolean consistent) throws InvalidProtocolBufferException {
        if (!consistent) {
            throw new InvalidProtocolBufferException("the block's lists do not match");
        }
    }
}

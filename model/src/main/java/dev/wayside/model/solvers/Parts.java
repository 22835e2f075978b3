package dev.wayside.model.solvers;

import dev.wayside.model.geometry.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/** Cuts an instance into parts that can be solved apart. Presences that can no longer be shown are in none. */
public final class Parts {
    private final Instance whole;
    private final Rules rules;
    /** A presence's number in its part plus one, or 0 while it is in none. */
    private final int[] places;

    private Parts(Instance whole, Rules rules) {
        this.whole = whole;
        this.rules = rules;
        places = new int[whole.size];
    }

    /** Conflicts tie presences together. Where the cap can bind, so does being present at one time. */
    public static List<Part> split(Instance whole, Rules rules) {
        List<Part> found = new ArrayList<>();
        Parts parts = new Parts(whole, rules);
        if (rules.capped()) {
            parts.addCappedStretches(found);
        }
        for (int p = 0; p < whole.size; p++) {
            if (parts.isFree(p)) {
                found.add(parts.connectedTo(p));
            }
        }
        return found;
    }

    private boolean isFree(int p) {
        return places[p] == 0 && whole.isInPlay(p, rules);
    }

    /** The part that conflicts tie to a free presence, without regard to the cap. */
    private Part connectedTo(int seed) {
        IntList members = new IntList();
        join(seed, members);
        for (int i = 0; i < members.size(); i++) {
            int p = members.get(i);
            for (int e = whole.firstEdge[p]; e < whole.firstEdge[p + 1]; e++) {
                if (isFree(whole.rival[e])) {
                    join(whole.rival[e], members);
                }
            }
        }
        return extract(members, new Rules(rules.model(), Rules.NO_CAP, rules.minShown()));
    }

    /** Adds each unbroken stretch of time in which more labels than the cap are ever present at once. */
    private void addCappedStretches(List<Part> found) {
        int[] byStart = Order.ascending(whole.start, whole.size);
        PriorityQueue<Double> ends = new PriorityQueue<>();
        IntList stretch = new IntList();
        boolean overCap = false;
        for (int i = 0; i <= byStart.length; i++) {
            while (!ends.isEmpty() && (i == byStart.length || ends.peek() <= whole.start[byStart[i]])) {
                ends.remove();
            }
            if (ends.isEmpty()) {
                if (overCap) {
                    IntList members = new IntList(stretch.size());
                    for (int p : stretch.toArray()) {
                        join(p, members);
                    }
                    found.add(extract(members, rules));
                }
                stretch.clear();
                overCap = false;
            }
            if (i < byStart.length && isFree(byStart[i])) {
                stretch.add(byStart[i]);
                ends.add(whole.end[byStart[i]]);
                overCap |= ends.size() > rules.cap();
            }
        }
    }

    private void join(int p, IntList members) {
        members.add(p);
        places[p] = members.size();
    }

    private Part extract(IntList members, Rules partRules) {
        Instance.Builder builder =
                Instance.builder(members.size(), members.size() - 1).now(whole.now);
        for (int i = 0; i < members.size(); i++) {
            int p = members.get(i);
            builder.addPresence(whole.start[p], whole.end[p], whole.weight[p], whole.status[p]);
            for (int e = whole.firstEdge[p]; e < whole.firstEdge[p + 1]; e++) {
                int rival = places[whole.rival[e]] - 1;
                if (rival > i) {
                    builder.addConflict(i, rival, whole.edgeStart[e], whole.edgeEnd[e]);
                }
            }
        }
        return new Part(builder.build(), partRules, members.toArray());
    }
}

package dev.wayside.research.ilp;

import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Order;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The rows that keep labels apart and under the cap. A breach can only arise when a show or a conflict begins. */
final class Exclusions {
    private final Instance instance;
    private final Segments segments;
    private final BitSet mayBegin;
    private final Program program;
    private final Set<List<Integer>> cliques = new HashSet<>();

    /** @param mayBegin the segments with which a show may begin */
    Exclusions(Instance instance, Segments segments, BitSet mayBegin, Program program) {
        this.instance = instance;
        this.segments = segments;
        this.mayBegin = mayBegin;
        this.program = program;
    }

    void addConflicts() throws Program.LimitException {
        for (int p = 0; p < instance.size(); p++) {
            for (int s = segments.first(p); s < segments.first(p + 1); s++) {
                if (mayBegin.get(s)) {
                    addCliques(p, segments.start(s), rivalsAt(p, segments.start(s)));
                }
            }
            Map<Double, Set<Integer>> newRivals = new TreeMap<>();
            for (int e = instance.firstEdge(p); e < instance.firstEdge(p + 1); e++) {
                if (instance.rival(e) > p) {
                    newRivals
                            .computeIfAbsent(instance.conflictStart(e), time -> new TreeSet<>())
                            .add(instance.rival(e));
                }
            }
            for (Map.Entry<Double, Set<Integer>> entry : newRivals.entrySet()) {
                addCliques(p, entry.getKey(), entry.getValue());
            }
        }
    }

    /** Covers the given rivals of {@code p} with sets that all overlap at once: a much tighter bound than pairs. */
    private void addCliques(int p, double time, Set<Integer> uncovered) throws Program.LimitException {
        while (!uncovered.isEmpty()) {
            List<Integer> clique = new ArrayList<>(List.of(segments.at(p, time)));
            Set<Integer> candidates = rivalsAt(p, time);
            for (int q = uncovered.iterator().next();
                    q >= 0;
                    q = candidates.stream().findFirst().orElse(-1)) {
                program.checkLimits();
                clique.add(segments.at(q, time));
                uncovered.remove(q);
                candidates.retainAll(rivalsAt(q, time));
            }
            Collections.sort(clique);
            if (cliques.add(clique)) {
                program.atMost(clique, List.of(), 1);
            }
        }
    }

    private Set<Integer> rivalsAt(int p, double time) {
        Set<Integer> rivals = new LinkedHashSet<>();
        for (int e = instance.firstEdge(p); e < instance.firstEdge(p + 1); e++) {
            if (instance.conflictStart(e) <= time && time < instance.conflictEnd(e)) {
                rivals.add(instance.rival(e));
            }
        }
        return rivals;
    }

    void addCap(int cap) throws Program.LimitException {
        double[] instants = mayBegin.stream()
                .mapToDouble(segments::start)
                .sorted()
                .distinct()
                .toArray();
        int[] byStart = Order.ascending(
                IntStream.range(0, instance.size()).mapToDouble(instance::start).toArray(), instance.size());
        List<Integer> present = new ArrayList<>();
        int entered = 0;
        for (double time : instants) {
            while (entered < byStart.length && instance.start(byStart[entered]) <= time) {
                present.add(byStart[entered++]);
            }
            present.removeIf(p -> instance.end(p) <= time);
            if (present.size() > cap) {
                program.atMost(present.stream().map(p -> segments.at(p, time)).toList(), List.of(), cap);
            }
        }
    }
}

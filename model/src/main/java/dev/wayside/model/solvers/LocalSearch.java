package dev.wayside.model.solvers;

import dev.wayside.model.geometry.IntList;

/**
 * Improves a valid solution by simulated annealing over {@link Move}s. Every accepted move leaves it valid, and the
 * best one seen is returned, so the search can stop after any number of steps.
 */
final class LocalSearch {
    /** The loss that a first move may bring, as a share of a typical presence's score. */
    private static final double START_TEMPERATURE = 0.5;

    private static final int STEPS_PER_MOVE = 20;
    /** More moves than this times the square of a part's size find nothing new. */
    private static final int MOVES_PER_PAIR = 4;

    private final Placement placement;
    private final Instance instance;
    private final Activity current;
    private final SeededRandom random = new SeededRandom();
    private final Move move;

    private LocalSearch(Placement placement) {
        this.placement = placement;
        instance = placement.instance;
        current = placement.activity;
        move = new Move(placement, new Objective(instance, placement.rules), random);
    }

    /** Starts from the greedy solution. */
    static Activity solve(Instance instance, Rules rules, Budget budget) {
        return improve(GreedySolver.place(instance, rules), budget);
    }

    static Activity improve(Activity start, Instance instance, Rules rules, Budget budget) {
        Placement placement = new Placement(instance, rules);
        for (int p = 0; p < instance.size; p++) {
            placement.show(p, start.from[p], start.to[p]);
        }
        return improve(placement, budget);
    }

    private static Activity improve(Placement placement, Budget budget) {
        boolean worthwhile = placement.rules.cap() > 0 && placement.steps < budget.left();
        Activity best = worthwhile ? new LocalSearch(placement).anneal(budget.left()) : placement.activity;
        budget.spend(placement.steps);
        return best;
    }

    private Activity anneal(long steps) {
        Activity best = current.copy();
        // Presences that differ from the best solution, so that a new best costs no more than the moves to it.
        IntList stale = new IntList();
        boolean[] isStale = new boolean[instance.size];
        double typicalScore = 0;
        for (int p = 0; p < instance.size; p++) {
            typicalScore += instance.wholeScore(p) / instance.size;
        }
        double maxMoves = (double) MOVES_PER_PAIR * instance.intervals() * instance.intervals();
        double lead = 0;
        for (long moves = 0; placement.steps < steps && moves < maxMoves; moves++) {
            placement.steps += STEPS_PER_MOVE;
            int p = random.nextInt(instance.size);
            double from = chooseStart(p);
            double to = chooseEnd(p, from);
            if (from == current.from[p] && to == current.to[p]) {
                to = from;
            } else if (!(from < to) || (to - from < placement.rules.minShown() && instance.status[p] != Status.SHOWN)) {
                continue;
            }
            double heat = 1 - Math.max((double) placement.steps / (double) steps, moves / maxMoves);
            double luck = random.nextDouble();
            boolean valid = move.force(p, from, to);
            double gain = move.gain();
            if (!valid || gain < -START_TEMPERATURE * typicalScore * heat * heat * luck * luck) {
                move.undo();
                continue;
            }
            for (int i = 0; i < move.changed.size(); i++) {
                if (!isStale[move.changed.get(i)]) {
                    isStale[move.changed.get(i)] = true;
                    stale.add(move.changed.get(i));
                }
            }
            lead += gain;
            if (lead > 1e-9 * typicalScore) {
                lead = 0;
                while (!stale.isEmpty()) {
                    int q = stale.removeLast();
                    isStale[q] = false;
                    best.show(q, current.from[q], current.to[q]);
                }
            }
        }
        return best;
    }

    /** The presence's start, the present start of its show, or the end of one of its conflicts. */
    private double chooseStart(int p) {
        boolean waiting = instance.status[p] == Status.WAITING;
        int choice =
                placement.rules.model().allowsLateStart() && instance.status[p] != Status.SHOWN ? random.nextInt(3) : 0;
        if (choice == 1 && current.isShown(p)) {
            return current.from[p];
        }
        if (choice == 0 && !waiting) {
            return instance.start[p];
        }
        int edge = randomEdge(p, instance.edgeEnd);
        return edge >= 0 ? instance.edgeEnd[edge] : waiting ? instance.end[p] : instance.start[p];
    }

    /** The presence's end, the present end of its show, or the start of one of its conflicts. */
    private double chooseEnd(int p, double from) {
        int choice = placement.rules.model().allowsEarlyEnd() ? random.nextInt(3) : 0;
        if (choice == 1 && current.to[p] > from) {
            return current.to[p];
        }
        int edge = choice == 0 ? -1 : randomEdge(p, instance.edgeStart);
        return edge >= 0 && instance.edgeStart[edge] > from ? instance.edgeStart[edge] : instance.end[p];
    }

    /** Prefers a conflict whose rival is there to be the witness. Returns -1 if the presence has none. */
    private int randomEdge(int p, double[] times) {
        int degree = instance.firstEdge[p + 1] - instance.firstEdge[p];
        int edge = -1;
        for (int tries = Math.min(degree, 4); tries > 0; tries--) {
            edge = instance.firstEdge[p] + random.nextInt(degree);
            if (current.from[instance.rival[edge]] <= times[edge] && times[edge] <= current.to[instance.rival[edge]]) {
                break;
            }
        }
        return edge;
    }
}

package dev.wayside.research.ilp;

import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Rules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The integer program of one part. Variable {@code s} says whether segment {@code s} is shown. */
final class Formulation {
    /** The solver's tolerances are absolute, so the gain of the best segment is scaled to this. */
    private static final double LARGEST_GAIN = 1e6;

    private final Instance instance;
    private final Rules rules;
    private final Segments segments;
    private final Program program;
    private double largestScore = Double.MIN_VALUE;

    private Formulation(Instance instance, Rules rules, Program program) {
        this.instance = instance;
        this.rules = rules;
        this.program = program;
        segments = new Segments(instance, rules.model());
    }

    /** If nothing is found in time, nothing is shown and the bound is infinite. */
    static IlpSolver.Result solve(Instance instance, Rules rules, Duration time) {
        if (time.isNegative() || instance.intervals() > Program.MAX_TERMS / 4) {
            return unsolved(instance);
        }
        try {
            return new Formulation(instance, rules, new Program(time)).solve();
        } catch (Program.LimitException e) {
            return unsolved(instance);
        }
    }

    private IlpSolver.Result solve() throws Program.LimitException {
        addSegments();
        BitSet mayBegin = new BitSet();
        for (int p = 0; p < instance.size(); p++) {
            addOneShow(p, mayBegin);
        }
        Exclusions exclusions = new Exclusions(instance, segments, mayBegin, program);
        exclusions.addConflicts();
        if (rules.capped()) {
            exclusions.addCap(rules.cap());
        }
        return read(CpSat.solve(program));
    }

    private static IlpSolver.Result unsolved(Instance instance) {
        return new IlpSolver.Result(new Activity(instance.size()), Double.POSITIVE_INFINITY);
    }

    private void addSegments() {
        double[] scores = new double[segments.count()];
        for (int p = 0; p < instance.size(); p++) {
            for (int s = segments.first(p); s < segments.first(p + 1); s++) {
                scores[s] = instance.score(p, segments.start(s), segments.end(s));
                largestScore = Math.max(largestScore, scores[s]);
            }
        }
        for (double score : scores) {
            program.addVariable(score / largestScore * LARGEST_GAIN);
        }
    }

    /** A show flows through the segments. It begins at most once, and begins or ends inside only with a witness. */
    private void addOneShow(int p, BitSet mayBegin) throws Program.LimitException {
        Map<Integer, List<Integer>> beginWitnesses = new HashMap<>();
        Map<Integer, List<Integer>> endWitnesses = new HashMap<>();
        for (int e = instance.firstEdge(p); e < instance.firstEdge(p + 1); e++) {
            double from = instance.conflictStart(e);
            double to = instance.conflictEnd(e);
            if (rules.model().allowsEarlyEnd()) {
                endWitnesses
                        .computeIfAbsent(segments.at(p, from), s -> new ArrayList<>())
                        .add(segments.at(instance.rival(e), from));
            }
            if (rules.model().allowsLateStart() && to < instance.end(p) && instance.end(p) - to >= rules.minShown()) {
                beginWitnesses
                        .computeIfAbsent(segments.at(p, to), s -> new ArrayList<>())
                        .add(segments.before(instance.rival(e), to));
            }
        }
        int first = segments.first(p);
        List<Integer> begins = new ArrayList<>(List.of(first));
        mayBegin.set(first);
        addLeastTime(p, first, first);
        for (int s = first + 1; s < segments.first(p + 1); s++) {
            List<Integer> inflow = new ArrayList<>(List.of(s - 1));
            List<Integer> outflow = new ArrayList<>(List.of(s));
            if (beginWitnesses.containsKey(s)) {
                int begin = addChange(beginWitnesses.get(s), s);
                inflow.add(begin);
                begins.add(begin);
                mayBegin.set(s);
                addLeastTime(p, s, begin);
            }
            if (endWitnesses.containsKey(s)) {
                outflow.add(addChange(endWitnesses.get(s), s - 1));
            }
            program.equalSums(inflow, outflow);
        }
        program.atMost(begins, List.of(), 1);
    }

    /** A variable for a change that needs one of the witnesses, and the label's own segment next to it. */
    private int addChange(List<Integer> witnesses, int ownSegment) throws Program.LimitException {
        int change = program.addVariable(0);
        program.atMost(List.of(change), witnesses, 0);
        program.atMost(List.of(change), List.of(ownSegment), 0);
        return change;
    }

    /** A show that begins with a segment reaches the one in which its least time is up. */
    private void addLeastTime(int p, int segment, int begin) throws Program.LimitException {
        int last = segment;
        while (last + 1 < segments.first(p + 1) && segments.end(last) - segments.start(segment) < rules.minShown()) {
            last++;
        }
        if (last > segment) {
            program.atMost(List.of(begin), List.of(last), 0);
        }
    }

    private IlpSolver.Result read(MPSolutionResponse response) {
        boolean optimal = response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL;
        if (!optimal && response.getStatus() != MPSolverResponseStatus.MPSOLVER_FEASIBLE) {
            return unsolved(instance);
        }
        Activity activity = new Activity(instance.size());
        for (int p = 0; p < instance.size(); p++) {
            for (int s = segments.first(p); s < segments.first(p + 1); s++) {
                if (response.getVariableValue(s) > 0.5) {
                    activity.show(p, Math.min(activity.start(p), segments.start(s)), segments.end(s));
                }
            }
        }
        activity.setOptimal(optimal);
        return new IlpSolver.Result(activity, response.getBestObjectiveBound() / LARGEST_GAIN * largestScore);
    }
}

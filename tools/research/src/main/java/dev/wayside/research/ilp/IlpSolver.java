package dev.wayside.research.ilp;

import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Part;
import dev.wayside.model.solvers.Parts;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Solver;
import dev.wayside.model.solvers.SolverKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The paper's integer program on OR-Tools, one independent part at a time. It takes hindsight instances only.
 *
 * <p>Parts that are not proven within the time limit, or are too large to build, get the better of the program's best
 * answer and that of {@code auto}, which runs after the limit.
 */
public final class IlpSolver implements Solver {
    private final Duration timeLimit;

    /** No valid activity scores more than the bound, which is the activity's own score if that is optimal. */
    public record Result(Activity activity, double bound) {}

    private record OpenPart(Part part, Result best) {}

    /** Gives each whole instance this much time. */
    public IlpSolver(Duration timeLimit) {
        this.timeLimit = timeLimit;
    }

    @Override
    public Activity solve(Instance instance, Rules rules) {
        return solveWithBound(instance, rules).activity();
    }

    public Result solveWithBound(Instance instance, Rules rules) {
        CpSat.load();
        long began = System.nanoTime();
        List<Part> parts = Parts.split(instance, rules);
        parts.sort(Comparator.comparingInt(part -> part.instance().intervals()));
        Activity whole = new Activity(instance.size());
        List<OpenPart> open = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Duration left = timeLimit.minusNanos(System.nanoTime() - began);
            // One hard part must not use up the time of the larger ones after it.
            Result result = solvePart(part, i == parts.size() - 1 ? left : left.dividedBy(2));
            part.copyInto(whole, result.activity());
            if (!result.activity().isOptimal()) {
                open.add(new OpenPart(part, result));
            }
        }
        double gap = open.isEmpty() ? 0 : improve(open, SolverKind.AUTO.solver().solve(instance, rules), whole);
        whole.setOptimal(open.isEmpty());
        return new Result(whole, whole.score(instance) + gap);
    }

    private static Result solvePart(Part part, Duration time) {
        Instance instance = part.instance();
        Activity everything = Activity.everything(instance);
        double ceiling = everything.score(instance);
        if (instance.conflictCount() == 0 && !part.rules().capped()) {
            everything.setOptimal(true);
            return new Result(everything, ceiling);
        }
        Result result = Formulation.solve(instance, part.rules(), time);
        return new Result(result.activity(), Math.min(ceiling, result.bound()));
    }

    /** Takes the fallback in each part where it scores more. Returns how far the parts are below their bounds. */
    private static double improve(List<OpenPart> open, Activity fallback, Activity whole) {
        double gap = 0;
        for (OpenPart next : open) {
            Instance instance = next.part().instance();
            int[] members = next.part().members();
            Activity other = new Activity(members.length);
            for (int p = 0; p < members.length; p++) {
                other.show(p, fallback.start(members[p]), fallback.end(members[p]));
            }
            Activity own = next.best().activity();
            Activity better = other.score(instance) >= own.score(instance) ? other : own;
            next.part().copyInto(whole, better);
            gap += Math.max(0, next.best().bound() - better.score(instance));
        }
        return gap;
    }
}

package dev.wayside.model.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.intervals.Conflict;
import dev.wayside.model.intervals.GivenIntervals;
import dev.wayside.model.intervals.Presences;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.RandomInstances;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.SolverKind;
import dev.wayside.model.solvers.Status;
import dev.wayside.model.solvers.Validity;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommitterTest {
    private static final int TICKS = 12;

    @Test
    void keepsEveryPromiseWhateverThePlan() {
        int shows = 0;
        for (int seed = 0; seed < 20_000; seed++) {
            Random random = new Random(seed);
            Rules rules = RandomInstances.rules(random);
            Instance instance = RandomInstances.midTrip(random, 2 + random.nextInt(12), TICKS, rules);
            Activity nonsense = new Activity(instance.size());
            for (int p = 0; p < instance.size(); p++) {
                nonsense.show(p, random.nextInt(TICKS) - TICKS / 2.0, random.nextInt(2 * TICKS));
            }
            Activity committed = commit(instance, rules, nonsense);
            assertThat(Validity.faults(instance, rules, committed))
                    .as("seed %d", seed)
                    .isEmpty();
            shows += committed.score(instance) > 0 ? 1 : 0;
        }
        assertThat(shows).isGreaterThan(10_000);
    }

    @Test
    void letsAValidPlanThrough() {
        for (int seed = 0; seed < 5000; seed++) {
            Random random = new Random(seed);
            Rules rules = RandomInstances.rules(random);
            Instance instance = RandomInstances.midTrip(random, 2 + random.nextInt(12), TICKS, rules);
            Activity plan = SolverKind.AUTO.solver().solve(instance, rules);
            assertThat(commit(instance, rules, plan).score(instance))
                    .as("seed %d", seed)
                    .isEqualTo(plan.score(instance));
        }
    }

    @Test
    void withoutAPreferenceTheHeavierLabelWinsAndThenTheOlder() {
        Instance.Builder builder = Instance.builder(3, 2);
        int older = builder.addPresence(0, 10, 1, Status.FRESH);
        int younger = builder.addPresence(1, 10, 1, Status.FRESH);
        int heavy = builder.addPresence(5, 10, 2, Status.FRESH);
        builder.addConflict(older, younger, 3, 4);
        builder.addConflict(older, heavy, 5, 6);
        Instance instance = builder.build();
        Situation situation = situationOf(instance, 9);
        Activity everything = new Activity(3);
        IntStream.range(0, 3).forEach(p -> everything.show(p, 0, 10));

        assertThat(Committer.commit(
                        situation, Rules.of(ActivityModel.AM3, Rules.NO_CAP), Plan.of(everything, situation), 10, 0, 0))
                .containsExactly(
                        new Change(0, older, true, Change.NO_WITNESS),
                        new Change(1, younger, true, Change.NO_WITNESS),
                        new Change(3, younger, false, older),
                        new Change(5, older, false, heavy),
                        new Change(5, heavy, true, Change.NO_WITNESS));
    }

    @ParameterizedTest
    @CsvSource({"5,20,false", "7,20,true", "7,6,false"})
    void noLabelStartsInAGapThatIsOrMayBeTooShort(int resumes, int sliceEnd, boolean starts) {
        Instance.Builder builder = Instance.builder(2, 2);
        int first = builder.addPresence(0, 20, 1, Status.FRESH);
        int second = builder.addPresence(1, 20, 1, Status.FRESH);
        builder.addConflict(first, second, 1, 4);
        builder.addConflict(first, second, resumes, 10);
        Situation situation = situationOf(builder.build(), sliceEnd);
        Activity plan = new Activity(2);
        plan.show(first, 0, resumes);
        plan.show(second, 4, 20);

        List<Change> changes = Committer.commit(
                situation, Rules.of(ActivityModel.AM3, Rules.NO_CAP), Plan.of(plan, situation), sliceEnd, 0, 2);

        assertThat(changes.contains(new Change(4, second, true, first))).isEqualTo(starts);
    }

    private static Activity commit(Instance instance, Rules rules, Activity plan) {
        Activity result = new Activity(instance.size());
        for (int p = 0; p < instance.size(); p++) {
            if (instance.status(p) == Status.SHOWN) {
                result.show(p, instance.start(p), Double.POSITIVE_INFINITY);
            }
        }
        Situation situation = situationOf(instance, TICKS + 1);
        for (Change change : Committer.commit(situation, rules, Plan.of(plan, situation), TICKS, 0, 0)) {
            int p = change.presence();
            assertThat(result.isShown(p)).as("shown before %s", change).isEqualTo(!change.shown());
            result.show(
                    p,
                    change.shown() ? change.time() : result.start(p),
                    change.shown() ? Double.POSITIVE_INFINITY : change.time());
            assertThat(result.isShown(p)).as("a show of some length").isTrue();
        }
        return result;
    }

    /** Each presence gets a label of its own. */
    private static Situation situationOf(Instance instance, long until) {
        Presences presences = new Presences(0);
        ShowHistory history = new ShowHistory();
        List<Conflict> conflicts = new ArrayList<>();
        for (int p = 0; p < instance.size(); p++) {
            presences.add(p, (long) instance.start(p), (long) instance.end(p));
            if (instance.status(p) == Status.SHOWN) {
                history.show(p, "l" + p, (long) instance.start(p));
            } else if (instance.status(p) == Status.SPENT) {
                history.hide(p, -1);
            }
            for (int e = instance.firstEdge(p); e < instance.firstEdge(p + 1); e++) {
                if (p < instance.rival(e)) {
                    conflicts.add(new Conflict(
                            p, instance.rival(e), (long) instance.conflictStart(e), (long) instance.conflictEnd(e)));
                }
            }
        }
        return new Situation(GivenIntervals.of(presences, conflicts), instance::weight, history, 0, until);
    }
}

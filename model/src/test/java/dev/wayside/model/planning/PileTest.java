package dev.wayside.model.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.intervals.Facts;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.PresenceFinder;
import dev.wayside.model.intervals.Prospects;
import dev.wayside.model.intervals.Window;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.SolverKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many labels on one spot, as in a shopping centre. Work is counted in conflicts found, not timed. */
class PileTest {
    private static final int LABELS = 1400;

    @ParameterizedTest
    @CsvSource({
        "AM3,false,2147483647,false,10",
        "AM3,true,2147483647,false,10",
        "AM2,false,10,false,10",
        "AM1,false,2147483647,false,10",
        "AM3,false,2147483647,true,10",
        "AM3,false,2147483647,true,150"
    })
    void aPileCostsAFewConflictsForEachLabelAndItsHeaviestIsShown(
            ActivityModel model, boolean onRoute, int cap, boolean direct, double south) {
        LabelIndex labels = LabelIndex.of(IntStream.range(0, LABELS)
                .mapToObj(i -> Label.of("l" + i, "", 0, 0, 40 + i % 90, 16, i == 700 ? 2 : 1).toBuilder()
                        .dy(-i / 200.0)
                        .build())
                .toList());
        Arc arc = new Arc(0, Micros.SECOND, new Pose(0, -south, 0), 0.1, 10);
        Facts facts = new Facts(0);
        facts.append(arc, new PresenceFinder(labels, Viewport.DEFAULT));
        Forecast forecast = new Forecast(List.of(new Arc(arc.end(), 9 * Micros.SECOND, arc.to(), 0.5, 50)), onRoute);
        Window window = Window.over(
                facts,
                Viewport.DEFAULT,
                0,
                arc.end(),
                forecast,
                model == ActivityModel.AM1 ? Window.Sequel.ANY_BEARING : Window.Sequel.FORECAST);
        List<Intervals> used = new ArrayList<>(List.of(window.on(labels).facts()));
        Situation situation =
                new Situation(used.get(0), label -> labels.style(label).weight(), new ShowHistory(), 0, arc.end());
        Outlook outlook = new Outlook() {
            @Override
            public boolean isInformed() {
                return window.isInformed();
            }

            @Override
            public Situation ofAll() {
                return noted(window.on(labels).outlook(0));
            }

            @Override
            public Situation of(BitSet among) {
                return noted(window.on(labels).outlookAmong(among, 0));
            }

            @Override
            public Prospects prospects() {
                return window.on(labels).prospects(0);
            }

            private Situation noted(Intervals intervals) {
                used.add(intervals);
                return situation.with(intervals);
            }
        };
        Rules rules = Rules.of(model, cap);

        List<Change> changes = Committer.commit(
                situation,
                rules,
                (direct ? Planner.direct() : new RollingPlanner(SolverKind.AUTO)).plan(situation, rules, outlook),
                (double) arc.end(),
                0,
                0);

        assertThat(changes)
                .map(change -> labels.id(used.get(0).presences().label(change.presence())))
                .containsExactly("l700");
        assertThat(used.stream().flatMap(Intervals::conflicts).count()).isBetween(LABELS - 1L, 35L * LABELS);
    }
}

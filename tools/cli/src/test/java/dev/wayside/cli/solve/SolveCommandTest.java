package dev.wayside.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wayside.cli.CommandResult;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.BruteForce;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.RandomInstances;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Status;
import dev.wayside.model.solvers.Validity;
import dev.wayside.research.instances.InstanceReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int TICKS = 8;

    @TempDir
    Path folder;

    /** Three labels with two presences each, which may touch. Conflicts come unclipped, repeated and in pieces. */
    @ParameterizedTest
    @ValueSource(strings = {"dp", "ilp"})
    void equalsBruteForce(String solver) throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 100; round++) {
            Instance.Builder builder = Instance.builder(0, 0);
            List<Object> presences = new ArrayList<>();
            for (int label = 0; label < 3; label++) {
                int cut = 3 + random.nextInt(3);
                int[] times = {random.nextInt(3), cut, cut + random.nextInt(2), TICKS - random.nextInt(2)};
                for (int i = 0; i < 4; i += 2) {
                    int weight = random.nextInt(4);
                    builder.addPresence(times[i], times[i + 1], weight, Status.FRESH);
                    presences.add(Map.of("label", label, "weight", weight, "start", times[i], "end", times[i + 1]));
                }
            }
            Collections.shuffle(presences, random);
            List<Object> conflicts = new ArrayList<>();
            boolean[][] clash = new boolean[4][TICKS + 4];
            for (int c = 0; c < 6; c++) {
                int one = random.nextInt(3);
                int other = (one + 1 + random.nextInt(2)) % 3;
                int from = random.nextInt(TICKS);
                int to = from + random.nextInt(4);
                Arrays.fill(clash[one + other], from, to, true);
                conflicts.add(Map.of("labels", List.of(one, other), "start", from, "end", to));
            }
            Instance instance = withConflictsTickByTick(builder, clash);
            Rules rules = RandomInstances.rules(random);
            Path file = write(JSON.writeValueAsString(Map.of("presences", presences, "conflicts", conflicts)));

            JsonNode answer = JSON.readTree(CommandResult.of(
                            "solve", file, "--solver", solver, "--model", rules.model(), "--max-labels", rules.cap())
                    .out());

            Activity activity = activityOf(answer, instance);
            assertThat(Validity.faults(instance, rules, activity)).isEmpty();
            assertThat(answer.get("optimal").asBoolean()).isTrue();
            assertThat(answer.get("score").asDouble())
                    .isEqualTo(activity.score(instance))
                    .isEqualTo(BruteForce.optimum(instance, rules));
        }
    }

    private static Instance withConflictsTickByTick(Instance.Builder builder, boolean[][] clash) {
        Instance plain = builder.build();
        for (int p = 0; p < plain.size(); p++) {
            for (int q = 0; q < p - p % 2; q++) {
                int from = (int) Math.max(plain.start(p), plain.start(q));
                int last = (int) Math.min(plain.end(p), plain.end(q));
                for (int tick = from; tick <= last; tick++) {
                    if (tick == last || !clash[p / 2 + q / 2][tick]) {
                        if (from < tick) {
                            builder.addConflict(p, q, from, tick);
                        }
                        from = tick + 1;
                    }
                }
            }
        }
        return builder.build();
    }

    private static Activity activityOf(JsonNode answer, Instance instance) {
        Activity activity = new Activity(instance.size());
        for (JsonNode show : answer.get("activity")) {
            int earlier = 2 * show.get("label").intValue();
            double start = show.get("start").asDouble();
            activity.show(
                    start < instance.end(earlier) ? earlier : earlier + 1,
                    start,
                    show.get("end").asDouble());
        }
        return activity;
    }

    @Test
    void aMissingWeightIsOneAndAnEmptyPresenceHasNoEffect() throws IOException {
        Path file = write("""
                {"presences": [{"label": "a", "start": 1, "end": 4, "wieght": 2}, {"label": "a", "start": 2, "end": 2}]}""");

        CommandResult result = CommandResult.of("solve", "--solver", "ilp", file);

        assertThat(result.out()).isEqualTo("""
                {"score":3.0,"optimal":true,"bound":3.0,"activity":[
                {"label":"a","start":1.0,"end":4.0}]}
                """);
        assertThat(result.err()).contains("presences[0]", "'wieght' is ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"label":"b","start":2,"end":1}                  | | before the start
            {"label":"a","start":4,"end":6}                  | | overlaps presences[0]
            {"label":"b","start":0,"end":1,"weight":-1}      | | negative
            {"label":"b","start":NaN,"end":1}                | | 'start' is not a finite number
            {"label":"b","start":0,"end":Infinity}           | | 'end' is not a finite number
            {"label":"b","start":0,"end":1e999}              | | 'end' is not a finite number
            {"label":"b","start":0,"end":"1"}                | | the text '1'
            {"label":"b","start":0,"end":1e200,"weight":1e200} | | smaller units
            {"label":"b","start":-1e308,"end":1e308,"weight":0} | | smaller units
            {"label":null,"start":0,"end":1}                 | | text or a number
            {"label":"b","start":0}                          | | 'end' is missing
            {"label":"b","start":0,"start":1}                | | Duplicate
            7                                                | | not an object
            | {"labels":["a","z"],"start":0,"end":1}           | unknown label 'z'
            | {"labels":["a","a"],"start":0,"end":1}           | with itself
            | {"labels":["a"],"start":0,"end":1}               | two labels
            | {"labels":["a","                                 | cut off
            """)
    void aMalformedEntryIsNamed(String presence, String conflict, String cause) throws IOException {
        Path file = write("{\"presences\":[{\"label\":\"a\",\"start\":0,\"end\":5}"
                + (presence == null ? "],\"conflicts\":[" + conflict : "," + presence) + "]}");

        CommandResult.of("solve", file)
                .assertRefused("instance.json", presence == null ? "conflicts[0]" : "presences[1]", cause);
    }

    @Test
    void anInstanceTooLargeForTheHeapIsRefused() throws IOException {
        Path file = write(JSON.writeValueAsString(
                Map.of("presences", Collections.nCopies(100, Map.of("label", "a", "start", 0, "end", 0)))));

        assertThatThrownBy(() -> InstanceReader.read(file.toString(), StreamOpener.LOCAL, 6000, warning -> {}))
                .hasMessageContaining("no room for 11 intervals");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("instance.json"), text);
    }
}

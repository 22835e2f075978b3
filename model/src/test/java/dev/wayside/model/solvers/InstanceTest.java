package dev.wayside.model.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class InstanceTest {
    private static void assertRefused(String cause, Consumer<Instance.Builder> mistake) {
        Instance.Builder builder = Instance.builder(0, 0);
        builder.addPresence(0, 10, 1, Status.FRESH);
        builder.addPresence(2, 12, 1, Status.FRESH);
        builder.addConflict(0, 1, 4, 6);
        assertThat(builder.build().conflictCount()).isOne();

        assertThatThrownBy(() -> {
                    mistake.accept(builder);
                    builder.build();
                })
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesPresencesThatNoSolverCouldUse() {
        assertRefused("presence 2, from 3.0 to 3.0", builder -> builder.addPresence(3, 3, 1, Status.FRESH));
        assertRefused("finite", builder -> builder.addPresence(Double.NaN, 3, 1, Status.FRESH));
        assertRefused("finite", builder -> builder.addPresence(0, Double.POSITIVE_INFINITY, 1, Status.FRESH));
        assertRefused("weight -1", builder -> builder.addPresence(0, 3, -1, Status.FRESH));
        assertRefused("cannot be SHOWN", builder -> builder.addPresence(0, 3, 1, Status.SHOWN));
        assertRefused("cannot be FRESH", builder -> builder.now(1));
        assertRefused("not a number", builder -> builder.now(Double.NaN));
    }

    @Test
    void refusesConflictsThatNoSolverCouldUse() {
        assertRefused("names presence 2", builder -> builder.addConflict(0, 2, 7, 8));
        assertRefused("two different", builder -> builder.addConflict(1, 1, 7, 8));
        assertRefused("end after it starts", builder -> builder.addConflict(0, 1, 8, 7));
        assertRefused("within both", builder -> builder.addConflict(0, 1, 1, 3));
        assertRefused("within both", builder -> builder.addConflict(0, 1, 7, 11));
        assertRefused("merge them", builder -> builder.addConflict(1, 0, 3, 4));
    }
}

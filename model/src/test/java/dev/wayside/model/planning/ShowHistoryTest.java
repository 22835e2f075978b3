package dev.wayside.model.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.solvers.Status;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShowHistoryTest {
    @Test
    void itAgreesWithAMap() {
        Random random = new Random(1);
        ShowHistory history = new ShowHistory();
        Map<Integer, Status> plain = new HashMap<>();
        for (int time = 0; time < 3000; time++) {
            int label = random.nextInt(120);
            assertThat(history.statusOf(label)).isEqualTo(plain.getOrDefault(label, Status.WAITING));
            if (plain.get(label) == Status.SHOWN) {
                history.hide(label, time);
                plain.put(label, Status.SPENT);
            } else if (random.nextBoolean()) {
                history.show(label, "id", time);
                plain.put(label, Status.SHOWN);
            } else {
                history.forget(label);
                plain.remove(label);
            }
        }
    }
}

package dev.wayside.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void progressStaysQuietForShortWorkAndErasesItself() {
        List<String> shown = new ArrayList<>();
        long[] now = {0};
        try (Progress progress = new Progress(shown::add, () -> now[0], "Labelling", "fixes", 4000)) {
            progress.advance(500);
            now[0] = 2_000_000_000;
            progress.advance(500);
            progress.advance(1);
        }
        assertThat(shown).containsExactly("Labelling [#####---------------] 1,000/4,000 fixes, 6 s left", "");
    }
}

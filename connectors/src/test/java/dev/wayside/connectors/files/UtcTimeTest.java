package dev.wayside.connectors.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class UtcTimeTest {
    @Test
    void whateverItReadsTheGeneralPatternsReadAlike() {
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 5000; i++) {
            String text = "%04d-%02d-%02dT%02d:%02d:%02d%sZ"
                    .formatted(
                            1960 + random.nextInt(160),
                            random.nextInt(14),
                            random.nextInt(33),
                            random.nextInt(26),
                            random.nextInt(62),
                            random.nextInt(62),
                            ("." + (100_000_000 + random.nextInt(900_000_000))).substring(0, random.nextInt(9)));
            var quick = UtcTime.parse(text);
            if (quick.isPresent()) {
                assertThat(quick).as(text).hasValue(new Times(ReadOptions.DEFAULT).parse(text.replace("Z", "+00:00")));
                read++;
            }
        }
        assertThat(read).isBetween(1000, 4000);
    }
}

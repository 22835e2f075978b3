package dev.wayside.connectors.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.osm.PbfSample;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabelFileTest {
    @TempDir
    Path folder;

    @Test
    void appliesTheLanguageAndTheConfig() throws IOException {
        LabelFile file = LabelFile.at(write("town.csv", LabelFiles.sample("town.csv")));
        assertThat(texts(file)).containsExactlyInAnyOrder("Café, Bar", "Yard", "Tanke");

        file.language("sv,en").config(write("town.ini", "[fuel]\nweight = 10\n[*]\nshow = false\n"));
        assertThat(texts(file)).containsExactly("Petrol");
        assertThat(file.load().label(0).weight()).isEqualTo(10);
    }

    @Test
    void readsTheGivenEncoding() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path path = Files.writeString(folder.resolve("town.csv"), "text,lon,lat\nМосква,37.6,55.7\n", cyrillic);

        assertThat(texts(LabelFile.at(path).encoding(cyrillic))).containsExactly("Москва");
    }

    @Test
    void aBadLabelIsAWarningUnlessStrict() throws IOException {
        Path path = write("town.csv", "text,lon,lat\nA,8,49\nB,8,99\n");
        List<String> warnings = new ArrayList<>();
        LabelFile file = LabelFile.at(path).onWarning(warnings::add);

        assertThat(texts(file)).containsExactly("A");
        assertThat(warnings).hasSize(2).endsWith(path + ": skipped 1 label");
        assertThatThrownBy(file.strict(true)::load)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(path + ", line 3: lat is 99");
    }

    @Test
    void namesAMissingFile() {
        Path path = folder.resolve("absent.csv");

        assertThatThrownBy(LabelFile.at(path)::load)
                .isInstanceOf(InputException.class)
                .hasMessage(path + ": cannot be read: no such file or folder");
    }

    @Test
    void readsAFileNamedLikeStandardInputFromAnotherFileSystem() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("maps.zip"), Map.of("create", "true"))) {
            Path path = Files.write(zip.getPath("-"), PbfSample.bytes("DenseNodes"));

            assertThat(texts(LabelFile.at(path))).containsExactlyInAnyOrder("Tanke", "Köln");
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> texts(LabelFile file) {
        LabelIndex index = file.load();
        return IntStream.range(0, index.size())
                .mapToObj(index::label)
                .map(Label::text)
                .toList();
    }
}

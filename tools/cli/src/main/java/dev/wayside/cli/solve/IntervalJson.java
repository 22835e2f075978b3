package dev.wayside.cli.solve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;

/** What instances and solutions share when written: one entry on each line, ending in its interval. */
final class IntervalJson {
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private IntervalJson() {}

    static JsonGenerator open(OutputStream out) throws IOException {
        return JSON.createGenerator(out).setPrettyPrinter(new EntryPerLine());
    }

    static void endEntry(JsonGenerator json, double start, double end) throws IOException {
        json.writeNumberField("start", start);
        json.writeNumberField("end", end);
        json.writeEndObject();
    }

    private static final class EntryPerLine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            json.writeRaw(json.getOutputContext().getParent().inRoot() ? "{" : "\n{");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int fields) throws IOException {
            json.writeRaw(json.getOutputContext().getParent().inRoot() ? "}\n" : "}");
        }
    }
}

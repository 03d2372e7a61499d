package org.jssp.plugin.internal.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads and writes the JSON of all stored files. */
public final class Json {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER, StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(
                    DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static Set<String> keysOf(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }

    /** Returns a reader that accepts missing fields, and makes them null, 0 or false. */
    public static ObjectReader lenientReader(Class<?> type) {
        return MAPPER.readerFor(type)
                .withoutFeatures(
                        DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
    }

    public static String compact(Object value) {
        return write(MAPPER.writer(), value);
    }

    /** Writes each member on its own line down to the given depth. Deeper members stay on one line. */
    public static String indented(Object value, int depth) {
        return write(MAPPER.writer(new Indenter(depth)), value) + "\n";
    }

    /** Writes the same text as {@link #indented(Object, int)}, without holding it in memory. */
    public static void writeIndented(Object value, int depth, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        MAPPER.writer(new Indenter(depth))
                .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .without(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
                .writeValue(text, value);
        text.write('\n');
        text.flush();
    }

    private static String write(ObjectWriter writer, Object value) {
        try {
            return writer.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Indenter extends MinimalPrettyPrinter {
        private final int deepest;
        private int depth;

        Indenter(int deepest) {
            this.deepest = deepest;
        }

        private void lineBreak(JsonGenerator out, int indent, String otherwise) throws IOException {
            out.writeRaw(depth <= deepest ? "\n" + "  ".repeat(indent) : otherwise);
        }

        private void close(JsonGenerator out, int members, char bracket) throws IOException {
            if (members > 0) {
                lineBreak(out, depth - 1, "");
            }
            depth--;
            out.writeRaw(bracket);
        }

        @Override
        public void writeStartObject(JsonGenerator out) throws IOException {
            out.writeRaw('{');
            depth++;
        }

        @Override
        public void writeStartArray(JsonGenerator out) throws IOException {
            out.writeRaw('[');
            depth++;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            lineBreak(out, depth, "");
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            lineBreak(out, depth, "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            writeArrayValueSeparator(out);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(',');
            lineBreak(out, depth, " ");
        }

        @Override
        public void writeEndObject(JsonGenerator out, int members) throws IOException {
            close(out, members, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator out, int members) throws IOException {
            close(out, members, ']');
        }
    }
}

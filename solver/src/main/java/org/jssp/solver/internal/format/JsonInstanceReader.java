package org.jssp.solver.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads JSPLib's JSON: an object whose {@code data} lists operations with job, operation, machine and duration. */
final class JsonInstanceReader implements InstanceReader {
    private static final Pattern LOOKS_LIKE_JSON = Pattern.compile("(?:\\s*//.*){0,20}\\s*(\\{|\\[\\s*[\\[{])");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    @Override
    public Optional<List<NamedInstance>> read(TextFile file, String stem, @Nullable InstanceFormat format) {
        boolean isJson =
                format == null ? LOOKS_LIKE_JSON.matcher(file.beginning()).lookingAt() : format == InstanceFormat.JSON;
        if (!isJson) {
            return Optional.empty();
        }
        NamedInstance instance = file.parse(text -> {
            try (JsonParser json = JSON.createParser(text)) {
                return new JsonOperations(file, json).readInstance(stem);
            } catch (JsonProcessingException e) {
                throw file.invalidJson(e);
            }
        });
        return Optional.of(List.of(instance));
    }
}

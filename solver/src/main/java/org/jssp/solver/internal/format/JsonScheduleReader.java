package org.jssp.solver.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a JSON list that holds a list of start times for each job. */
final class JsonScheduleReader implements ScheduleReader {
    @Override
    public Optional<int[][]> read(TextFile file, NamedInstance shop) {
        if (!file.beginning().stripLeading().startsWith("[")) {
            return Optional.empty();
        }
        return Optional.of(
                file.parse(text -> readJobs(text, file, shop.instance().jobs())));
    }

    private static int[][] readJobs(Reader text, TextFile file, int expected) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            List<int[]> jobs = new ArrayList<>();
            json.nextToken();
            while (json.nextToken() == JsonToken.START_ARRAY && jobs.size() <= expected) {
                jobs.add(readStarts(json, file));
            }
            return jobs.toArray(int[][]::new);
        } catch (JsonProcessingException e) {
            throw file.invalidJson(e);
        }
    }

    private static int[] readStarts(JsonParser json, TextFile file) throws IOException {
        IntStream.Builder starts = IntStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            OptionalInt start = WholeNumber.parse(json.getText());
            if (start.isEmpty()) {
                throw file.fault(
                        json.currentLocation().getLineNr(), "the start " + WholeNumber.objection(json.getText()));
            }
            starts.add(start.getAsInt());
        }
        return starts.build().toArray();
    }
}

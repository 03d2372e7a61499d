package org.jssp.solver.internal.io.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.model.NamedInstance;

/** JSPLib's JSON form: an object for each option of each operation. */
final class JsonExport {
    private JsonExport() {}

    static void write(NamedInstance shop, OutputStream out) throws IOException {
        Instance instance = shop.instance();
        try (JsonGenerator json = new JsonFactory()
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("instance", shop.name());
            json.writeNumberField("jobs", instance.jobs());
            json.writeNumberField("machines", instance.machines());
            json.writeArrayFieldStart("data");
            for (int job = 0; job < instance.jobs(); job++) {
                for (int step = 0; step < instance.steps(job); step++) {
                    writeOptions(shop, job, step, json);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeOptions(NamedInstance shop, int job, int step, JsonGenerator json) throws IOException {
        Instance instance = shop.instance();
        for (int option = 0; option < instance.options(job, step); option++) {
            json.writeStartObject();
            json.writeNumberField("job", job);
            json.writeNumberField("operation", step);
            json.writeFieldName("machine");
            json.writeNumber(shop.machineNames().get(instance.machine(job, step, option)));
            json.writeFieldName("duration");
            json.writeNumber(shop.scale().format(instance.duration(job, step, option)));
            json.writeEndObject();
        }
    }
}

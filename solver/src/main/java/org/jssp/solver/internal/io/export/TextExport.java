package org.jssp.solver.internal.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringJoiner;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.StepOptions;

/** The two layouts of plain text: a header, and then a line for each job. */
final class TextExport {
    private TextExport() {}

    static void pairs(NamedInstance shop, OutputStream out) throws IOException {
        Instance instance = shop.instance();
        writeLine(instance.jobs() + " " + instance.machines(), out);
        for (int job = 0; job < instance.jobs(); job++) {
            StringJoiner line = new StringJoiner(" ");
            for (int step = 0; step < instance.steps(job); step++) {
                line.add(pair(shop, job, step, 0));
            }
            writeLine(line.toString(), out);
        }
    }

    static void fjs(NamedInstance shop, OutputStream out) throws IOException {
        Instance instance = shop.instance();
        writeLine(instance.jobs() + " " + instance.machines() + " " + meanOptions(instance), out);
        for (int job = 0; job < instance.jobs(); job++) {
            StringJoiner line = new StringJoiner(" ").add(Integer.toString(instance.steps(job)));
            for (int step = 0; step < instance.steps(job); step++) {
                line.add(Integer.toString(instance.options(job, step)));
                for (int option = 0; option < instance.options(job, step); option++) {
                    line.add(pair(shop, job, step, option));
                }
            }
            writeLine(line.toString(), out);
        }
    }

    private static String meanOptions(Instance instance) {
        int options = StepOptions.count(instance);
        BigDecimal mean =
                BigDecimal.valueOf(options).divide(BigDecimal.valueOf(instance.operations()), 2, RoundingMode.HALF_UP);
        return mean.stripTrailingZeros().toPlainString();
    }

    private static String pair(NamedInstance shop, int job, int step, int option) {
        Instance instance = shop.instance();
        return shop.machineNames().get(instance.machine(job, step, option)) + " "
                + shop.scale().format(instance.duration(job, step, option));
    }

    private static void writeLine(String line, OutputStream out) throws IOException {
        out.write((line + "\n").getBytes(UTF_8));
    }
}

package org.jssp.solver.internal.io.shop.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.shop.NamedOperations;
import org.jssp.solver.internal.io.shop.RouteText;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.ListSheet;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a text with no header, and a line for each job, such as {@code Door: Saw(8) -> Drill(5)}. */
public final class RouteLinesReader implements InstanceReader {
    private static final int LONGEST_TEXT = 1 << 24;
    private static final Pattern LABELLED =
            Pattern.compile("[\\h*•-]*([^:：=\t,;()\\[\\]]{1,100}?)\\h*[:：=\t,;]\\h*(.+)");

    private record JobLine(String name, List<RouteText.Step> steps) {}

    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        if (reading.options().format() != null
                || file.beginning()
                        .lines()
                        .limit(50)
                        .noneMatch(line ->
                                parse(line).filter(job -> job.steps.size() > 1).isPresent())) {
            return List.of();
        }
        try {
            return List.of(readLines(file, reading));
        } catch (InputException e) {
            throw e.tentatively();
        }
    }

    private static Optional<JobLine> parse(String line) {
        String text = line.replaceFirst("(^|\\h)(#|//).*", "").strip();
        Matcher labelled = LABELLED.matcher(text);
        if (text.chars().noneMatch(c -> "([（:".indexOf(c) >= 0)) {
            return Optional.empty();
        }
        if (labelled.matches() && RouteText.isUnmistakable(labelled.group(2))) {
            return RouteText.parse(labelled.group(2)).map(steps -> new JobLine(labelled.group(1), steps));
        }
        return text.matches(".*[(\\[（].*") && RouteText.isUnmistakable(text)
                ? RouteText.parse(text).map(steps -> new JobLine("", steps))
                : Optional.empty();
    }

    /** Above the first job, a title and a line with the size may stand. */
    private static NamedInstance readLines(TextFile file, Reading reading) {
        List<String> lines = file.wholeIfAtMost(LONGEST_TEXT)
                .orElseThrow(() -> file.fault(0, "routes as text are past the limit of 16 MB. Write the shop as CSV"))
                .lines()
                .toList();
        Map<Integer, JobLine> jobs = new LinkedHashMap<>();
        OptionalInt declaredJobs = OptionalInt.empty();
        for (int line = 1; line <= lines.size(); line++) {
            String text = lines.get(line - 1).strip();
            Optional<JobLine> job = parse(text);
            if (job.isPresent()) {
                jobs.put(line, job.get());
            } else if (jobs.isEmpty() && text.matches("\\d{1,9}\\h+\\d{1,9}")) {
                declaredJobs = NumberText.whole(text.split("\\h", 2)[0]);
            } else if (!text.matches("|(#|//).*") && (!jobs.isEmpty() || text.matches(".*(\\d\\h*[)\\]]|->|→).*"))) {
                throw file.fault(line, RouteText.objection(text));
            }
        }
        if (declaredJobs.orElse(jobs.size()) != jobs.size()) {
            throw file.fault(
                    0,
                    "the header gives " + declaredJobs.getAsInt() + " jobs, but the file has " + jobs.size()
                            + ". Correct one of them");
        }
        return toInstance(jobs, file.origin(), reading);
    }

    private static NamedInstance toInstance(Map<Integer, JobLine> jobs, Origin origin, Reading reading) {
        NamedOperations operations = new NamedOperations(origin, reading);
        Row nowhere = Row.ofText(0, List.of());
        List<String> durations = jobs.values().stream()
                .map(JobLine::steps)
                .flatMap(List::stream)
                .map(RouteText.Step::duration)
                .toList();
        CellNumbers numbers = new CellNumbers(
                new ListSheet(origin, List.of()),
                visitor -> durations.forEach(duration -> visitor.accept(nowhere, duration)));
        jobs.forEach((line, text) -> {
            int job = operations.newJob(
                    text.name.isEmpty() ? Integer.toString(operations.jobs.all().size() + 1) : text.name, line, 0);
            for (RouteText.Step step : text.steps) {
                double duration = numbers.read(step.duration(), Row.ofText(line, List.of()), 0, "duration");
                operations.table.add(
                        line, 0, job, operations.table.size(), operations.machine(step.machine(), line, 0), duration);
            }
        });
        return operations.toInstance(0);
    }
}

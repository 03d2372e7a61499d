package org.jssp.solver.internal.io.shop.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.shop.NamedShopBuilder;
import org.jssp.solver.internal.io.shop.RouteText;
import org.jssp.solver.internal.io.shop.UnreadRows;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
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
        Stream<JobLine> firstJobs = file.beginning().lines().limit(50).flatMap(line -> parse(line).stream());
        if (reading.options().format() != null || firstJobs.noneMatch(job -> job.steps.size() > 1)) {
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
        UnreadRows unread = new UnreadRows(reading);
        for (int line = 1; line <= lines.size(); line++) {
            String text = lines.get(line - 1).strip();
            Optional<JobLine> job = parse(text);
            if (job.isPresent()) {
                jobs.put(line, job.get());
            } else if (jobs.isEmpty() && text.matches("\\d{1,9}\\h+\\d{1,9}")) {
                declaredJobs = NumberText.whole(text.split("\\h", 2)[0]);
            } else if (text.matches("(?!#|//).*(\\d\\h*[)\\]]|->|→).*") || (!jobs.isEmpty() && mayBeAJob(text))) {
                throw file.fault(line, RouteText.objection(text));
            } else {
                unread.accept(line, text);
            }
        }
        if (declaredJobs.orElse(jobs.size()) != jobs.size()) {
            String problem = "the header gives " + declaredJobs.getAsInt() + " jobs, but the file has " + jobs.size();
            throw file.fault(0, problem + ". Correct one of them");
        }
        return build(jobs, reading);
    }

    private static boolean mayBeAJob(String text) {
        Matcher labelled = LABELLED.matcher(text);
        return labelled.matches()
                ? NumberText.hasLetter(labelled.group(2))
                        && !HeadingWord.isRemark(labelled.group(1))
                        && !text.matches("(#|//).*")
                : NumberText.hasLetter(text) && NumberText.hasDigit(text) && !text.matches("(#|//).*");
    }

    private static NamedInstance build(Map<Integer, JobLine> jobs, Reading reading) {
        NamedShopBuilder builder = new NamedShopBuilder(reading);
        CellNumbers numbers = new CellNumbers(
                reading.origin(),
                ',',
                visitor -> jobs.values().forEach(job -> job.steps.forEach(step -> visitor.accept(step.duration()))));
        jobs.forEach((line, text) -> {
            int job = builder.newJob(text.name, line, 0);
            for (RouteText.Step step : text.steps) {
                builder.add(
                        line,
                        0,
                        job,
                        builder.entries.size(),
                        step.machine(),
                        numbers.read(step.duration(), line, 0, "duration"));
            }
        });
        return builder.build(0);
    }
}

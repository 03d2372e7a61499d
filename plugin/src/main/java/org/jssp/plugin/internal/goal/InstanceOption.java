package org.jssp.plugin.internal.goal;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.spec.benchmark.InstanceResolver;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.binding.ReadOptionsReader;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.spec.yaml.YamlParser;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.InputProblem;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.io.schedule.ScheduleFiles;
import org.jssp.solver.internal.io.schedule.ScheduleLayout;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;

/**
 * The one instance that a goal works on, and how its file is read, as the user typed it.
 *
 * @param name a file, a part of one, or a name in the catalogue
 */
public record InstanceOption(
        String name,
        @Nullable String format,
        @Nullable String columns,
        @Nullable String encoding,
        @Nullable String sheet,
        @Nullable String decimals) {
    private static final Pattern ADVICE =
            Pattern.compile("'(columns): (\\{.*?})'|'(format|encoding|sheet|decimals|layout): ([^']*)'");
    private static final Pattern KEY_WITH_EQUALS = Pattern.compile("(^|,)\\s*(\\w+)\\s*(?:=|:(?! ))");

    /** Replaces the spec's keys that a reader's message advises with the options of the front end. */
    private static String withOptionsForKeys(String message, FrontEnd frontEnd) {
        return ADVICE.matcher(message).replaceAll(advice -> {
            int key = advice.group(1) != null ? 1 : 3;
            return Matcher.quoteReplacement(frontEnd.argument(advice.group(key), advice.group(key + 1)));
        });
    }

    private ReadOptions readOptions(ProblemCollector problems) {
        Map<String, YamlNode.Member> keys = new LinkedHashMap<>();
        put(keys, "format", format);
        put(keys, "encoding", encoding);
        put(keys, "sheet", sheet);
        put(keys, "decimals", decimals);
        Optional.ofNullable(columns)
                .flatMap(text -> YamlParser.parse("the columns", asYaml(text), problems))
                .ifPresent(map -> keys.put("columns", new YamlNode.Member(map.position(), map)));
        return new ReadOptionsReader(new NodeReader(problems))
                .read(new YamlNode.Mapping(SourcePosition.of("the options"), keys));
    }

    private static void put(Map<String, YamlNode.Member> keys, String key, @Nullable String text) {
        if (text != null) {
            keys.putAll(YamlNode.Mapping.of(key, OptionText.asNode("the " + key, text))
                    .members());
        }
    }

    /** The braces may be left out, and {@code job=Order} stands for {@code job: Order}. */
    private static String asYaml(String columns) {
        String members = columns.strip().replaceFirst("(?s)^\\{(.*)}$", "$1");
        return "{" + KEY_WITH_EQUALS.matcher(members).replaceAll("$1 $2: ") + "}";
    }

    /** Returns what tells this source of a shop from others, however its path is typed. */
    String source(Path base) {
        Path folder = base.toAbsolutePath().normalize();
        return Folders.pathFrom(
                        folder,
                        folder.resolve(name.strip().replaceAll("[*?]", "_")).normalize())
                + (sheet == null ? "" : ", sheet " + sheet);
    }

    /** Finds the instance, and shows its warnings. Fails with its errors and those in {@code problems} together. */
    BenchmarkInstance resolve(InstanceRepository repository, ProblemCollector problems, Console console) {
        ProblemCollector own = new ProblemCollector();
        ReadOptions options = readOptions(problems);
        InstanceResolver resolver = new InstanceResolver(repository.base(), repository::load, 1, new NodeReader(own));
        List<BenchmarkInstance> found = resolver.resolve(OptionText.asNode("the instance", name), options);
        for (InputProblem error : own.errors()) {
            problems.error(error.position(), withOptionsForKeys(error.message(), console.frontEnd()));
        }
        problems.throwIfAny();
        if (found.size() > 1) {
            String names =
                    found.stream().limit(200).map(BenchmarkInstance::name).collect(joining(", "));
            throw new JsspException("'" + name + "' means " + found.size() + " instances: " + names
                    + ". Name one; for one of a file, write FILE#name or FILE#1.");
        }
        own.warnings().forEach(warning -> console.warn(withOptionsForKeys(warning.message(), console.frontEnd())));
        return found.get(0).inEdition(Catalogue.LATEST_EDITION);
    }

    /** Reads a schedule of the instance. The instance's options apply to this file too. */
    CheckedSchedule readSchedule(
            Path file, BenchmarkInstance benchmark, @Nullable ScheduleLayout layout, FrontEnd frontEnd) {
        try {
            return ScheduleFiles.check(
                    TextFile.of(file), benchmark.shop(), layout, readOptions(new ProblemCollector()));
        } catch (InputException e) {
            throw new JsspException(withOptionsForKeys(String.valueOf(e.getMessage()), frontEnd), e);
        }
    }
}

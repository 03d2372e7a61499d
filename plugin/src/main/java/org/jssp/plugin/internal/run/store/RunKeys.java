package org.jssp.plugin.internal.run.store;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Classpaths;
import org.jssp.plugin.internal.support.Json;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.model.Digests;

/**
 * Makes the key under which a cell's runs are stored. It covers the instance's numbers, the settings, the algorithm's
 * files, and the code that such a run passes through. So a change to a reader of shops discards no run.
 */
public final class RunKeys {
    /** The solver's classes are the plugin's own, its annotations do nothing, and a jar's notes change with each build. */
    private static final Pattern NOT_USER_CODE =
            Pattern.compile("org/jssp/solver/.*|org/jspecify/.*|module-info.class|META-INF/(maven/.*|MANIFEST.MF)");

    /** The fingerprint of the whole solver that this process runs. */
    public static final String SOLVER_CODE = ofSolver(".*");

    static final String OF_EVERY_RUN = "(?!Instances|internal/(algorithm|io|libraries)/).*";
    static final String ALGORITHMS = "internal/algorithm/.*";
    static final String SCHEDULE_READERS = "internal/io/(text|table|literal|schedule|export)/.*";

    private static final Pattern OR_TOOLS = Pattern.compile("com/google/ortools/.*|ortools-.*");

    private final List<Path> userClasspath;
    private final SortedMap<String, String> properties;
    private final AlgorithmFiles files;
    private final String ofEveryRun = ofSolver(OF_EVERY_RUN);
    private final Map<AlgorithmKind.KeyPart, String> codeDigests = new EnumMap<>(AlgorithmKind.KeyPart.class);

    /** Takes the system properties that a user's class may read. */
    public RunKeys(List<Path> userClasspath, Map<String, String> properties, AlgorithmFiles files) {
        this.userClasspath = userClasspath;
        this.properties = new TreeMap<>(properties);
        this.files = files;
    }

    /**
     * Returns the keys of an experiment's cells, in their order. Cells that differ only in name share their runs, unless
     * they have a time limit: then each is a sample of its own.
     */
    List<String> of(List<ExperimentCell> cells) {
        Map<String, Integer> uses = new HashMap<>();
        List<String> keys = new ArrayList<>();
        for (ExperimentCell cell : cells) {
            String key = of(cell);
            if (!cell.variant().kind().isStorable(!cell.variant().inputs().isEmpty())) {
                keys.add(RunTask.UNSTORED);
                continue;
            }
            int use = cell.isTimed() ? uses.merge(key, 1, Integer::sum) : 1;
            keys.add(use == 1 ? key : shortDigest(key, Integer.toString(use)));
        }
        return keys;
    }

    private String of(ExperimentCell cell) {
        AlgorithmVariant variant = cell.variant();
        String budget = cell.budget().isGiven() ? cell.budgetInForce() + Json.compact(cell.parameters()) : "";
        String code = variant.kind().keyParts().stream()
                .map(part -> digestOf(part, cell))
                .collect(joining("", ofEveryRun, ""));
        return shortDigest(
                cell.benchmark().digest(),
                Json.compact(variant.parameters()) + budget,
                Integer.toString(cell.target().orElse(-1)),
                code + files.digest(cell));
    }

    private String digestOf(AlgorithmKind.KeyPart part, ExperimentCell cell) {
        return switch (part) {
            case BUILT_IN_ALGORITHMS -> codeDigests.computeIfAbsent(part, unused -> ofSolver(ALGORITHMS));
            case SCHEDULE_READERS -> codeDigests.computeIfAbsent(part, unused -> ofSolver(SCHEDULE_READERS));
            case OR_TOOLS -> codeDigests.computeIfAbsent(part, unused -> ofClasspath(OR_TOOLS.asMatchPredicate()));
            case USER_CLASSES -> codeDigests.computeIfAbsent(part, unused -> userCode());
            case NAMES -> cell.benchmark().name() + cell.benchmark().shop().machinesInOrder();
        };
    }

    private static String ofSolver(String files) {
        Pattern names = Pattern.compile("org/jssp/solver/" + files);
        return Fingerprints.ofClasspath(List.of(Classpaths.locationOf(Algorithm.class)), names.asMatchPredicate());
    }

    private String ofClasspath(Predicate<String> files) {
        return Fingerprints.ofClasspath(Classpaths.withManifestEntries(userClasspath), files);
    }

    private static String shortDigest(String... parts) {
        return Digests.of(String.join("\n", parts)).substring(0, 32);
    }

    private String userCode() {
        return ofClasspath(NOT_USER_CODE.asMatchPredicate().negate())
                + (properties.isEmpty() ? "" : Json.compact(properties));
    }
}

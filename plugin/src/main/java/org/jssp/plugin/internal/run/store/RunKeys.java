package org.jssp.plugin.internal.run.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Classpaths;
import org.jssp.plugin.internal.support.Json;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.model.Digests;

/**
 * Makes the key under which a cell's runs are stored. It covers the instance's numbers, the settings, the solver and the
 * algorithm's {@code inputs}; for a user's class also the classpath and the system properties; for a command also the files that it
 * names, the scripts that those mention, and the names that it is given.
 */
public final class RunKeys {
    /** The solver's classes are the plugin's own, its annotations do nothing, and a jar's notes change with each build. */
    private static final Pattern NOT_USER_CODE =
            Pattern.compile("org/jssp/solver/.*|org/jspecify/.*|module-info.class|META-INF/(maven/.*|MANIFEST.MF)");

    /** The fingerprint of the solver that this process runs. */
    public static final String SOLVER_CODE = Fingerprints.ofClasspath(
            List.of(Classpaths.locationOf(Algorithm.class)), name -> name.startsWith("org/jssp/solver/"));

    private static final Pattern OR_TOOLS = Pattern.compile("com/google/ortools/.*|ortools-.*");

    private final List<Path> userClasspath;
    private final SortedMap<String, String> properties;
    private final AlgorithmFiles files;
    private @Nullable String userCode;
    private @Nullable String orTools;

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
            if (!isReusable(cell.variant())) {
                keys.add(RunTask.UNSTORED);
                continue;
            }
            int use = cell.isTimed() ? uses.merge(key, 1, Integer::sum) : 1;
            keys.add(use == 1 ? key : shortDigest(key, Integer.toString(use)));
        }
        return keys;
    }

    /** Nothing shows what a command depends on, unless it has {@code inputs}. */
    static boolean isReusable(AlgorithmVariant variant) {
        boolean isUnguarded =
                variant.kind() == AlgorithmKind.COMMAND && variant.inputs().isEmpty();
        return !isUnguarded && variant.kind() != AlgorithmKind.SCHEDULES;
    }

    private String of(ExperimentCell cell) {
        AlgorithmVariant variant = cell.variant();
        String budget = cell.budget().isGiven() ? cell.budgetInForce() + Json.compact(cell.parameters()) : "";
        String code = SOLVER_CODE + furtherCode(cell);
        return shortDigest(
                cell.benchmark().digest(),
                Json.compact(variant.parameters()) + budget,
                Integer.toString(cell.target().orElse(-1)),
                code + files.digest(cell));
    }

    private String furtherCode(ExperimentCell cell) {
        return switch (cell.variant().kind()) {
            case BUILT_IN, SCHEDULES -> "";
            case CP_SAT -> orTools();
            case CLASS -> userCode();
            case COMMAND -> cell.benchmark().name() + cell.benchmark().shop().machinesInOrder();
        };
    }

    private String orTools() {
        if (orTools == null) {
            orTools = Fingerprints.ofClasspath(
                    Classpaths.withManifestEntries(userClasspath), OR_TOOLS.asMatchPredicate());
        }
        return orTools;
    }

    private static String shortDigest(String... parts) {
        return Digests.of(String.join("\n", parts)).substring(0, 32);
    }

    private String userCode() {
        if (userCode == null) {
            List<Path> classpath = Classpaths.withManifestEntries(userClasspath);
            userCode = Fingerprints.ofClasspath(
                            classpath, NOT_USER_CODE.asMatchPredicate().negate())
                    + (properties.isEmpty() ? "" : Json.compact(properties));
        }
        return userCode;
    }
}

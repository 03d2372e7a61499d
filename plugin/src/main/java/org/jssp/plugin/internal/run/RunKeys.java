package org.jssp.plugin.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.support.Classpaths;
import org.jssp.plugin.internal.support.Json;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.model.Digests;

/**
 * Makes the key under which a cell's runs are stored. It covers the instance's numbers, the settings, the solver and the
 * algorithm's {@code inputs}; for a user's class also the classpath and the system properties.
 */
public final class RunKeys {
    /** The solver's classes are the plugin's own, its annotations do nothing, and a jar's notes change with each build. */
    private static final Pattern NOT_USER_CODE =
            Pattern.compile("org/jssp/solver/.*|org/jspecify/.*|module-info.class|META-INF/(maven/.*|MANIFEST.MF)");

    /** The fingerprint of the solver that this process runs. */
    public static final String SOLVER_CODE = Fingerprints.ofClasspath(
            List.of(Classpaths.locationOf(Algorithm.class)), name -> name.startsWith("org/jssp/solver/"));

    private final List<Path> userClasspath;
    private final SortedMap<String, String> properties;
    private final InputFiles inputs;
    private @Nullable String userCode;

    /** Takes the system properties that a user's class may read. */
    public RunKeys(List<Path> userClasspath, Map<String, String> properties, InputFiles inputs) {
        this.userClasspath = userClasspath;
        this.properties = new TreeMap<>(properties);
        this.inputs = inputs;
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
            int use = cell.variant().timeLimit() == null ? 1 : uses.merge(key, 1, Integer::sum);
            keys.add(use == 1 ? key : shortDigest(key, Integer.toString(use)));
        }
        return keys;
    }

    private String of(ExperimentCell cell) {
        AlgorithmVariant variant = cell.variant();
        String code = variant.usesUserCode() ? SOLVER_CODE + userCode() : SOLVER_CODE;
        return shortDigest(
                cell.benchmark().digest(),
                Json.compact(variant.parameters()),
                Integer.toString(cell.target().orElse(-1)),
                code + inputs.digest(variant));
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

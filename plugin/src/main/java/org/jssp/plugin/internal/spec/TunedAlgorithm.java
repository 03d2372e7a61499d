package org.jssp.plugin.internal.spec;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmDeclaration;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmFactory;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.GridBinder;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.spec.space.SettingSpace;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.statistics.racing.Point;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SettingValues;

/**
 * The algorithm that a spec tunes.
 *
 * @param declaration as it stands under {@code algorithms}
 * @param byInstance the same with the overrides of each instance's benchmark, by the instance's name
 */
public record TunedAlgorithm(
        AlgorithmDeclaration declaration,
        Map<String, AlgorithmDeclaration> byInstance,
        SettingSpace space,
        GridBinder binder) {
    private static final AlgorithmFactory BUILT_INS = new AlgorithmFactory(ClassFinder.NONE);

    public String label() {
        return declaration.label();
    }

    /** Returns the algorithm at a point, with no benchmark's overrides, or nothing after an error. */
    public Optional<AlgorithmVariant> at(Point point, ProblemCollector problems) {
        return at(declaration, point, problems);
    }

    /** Returns cells like the given ones, but with the settings at a point, or none after an error. */
    public List<ExperimentCell> cellsAt(Point point, List<ExperimentCell> own, ProblemCollector problems) {
        IdentityHashMap<AlgorithmDeclaration, Optional<AlgorithmVariant>> variants = new IdentityHashMap<>();
        List<ExperimentCell> cells = new ArrayList<>();
        for (ExperimentCell cell : own) {
            AlgorithmDeclaration base = requireNonNull(byInstance.get(cell.instanceName()));
            Optional<AlgorithmVariant> variant = variants.computeIfAbsent(base, unused -> at(base, point, problems));
            variant.map(cell::withVariant).ifPresent(cells::add);
        }
        cells.forEach(cell -> cell.mismatch().ifPresent(mismatch -> problems.error(declaration.position(), mismatch)));
        return problems.errors().isEmpty() ? cells : List.of();
    }

    private Optional<AlgorithmVariant> at(AlgorithmDeclaration base, Point point, ProblemCollector problems) {
        YamlNode.Mapping settings = space.settingsAt(point);
        List<AlgorithmVariant> variants = binder.bind(base.overriddenBy(settings), problems);
        if (variants.size() > 1) {
            String fix = "Give each setting one flat list";
            problems.error(settings.position(), "a list within a list of the space makes a grid. " + fix);
        }
        if (variants.isEmpty() || !problems.errors().isEmpty()) {
            return Optional.empty();
        }
        AlgorithmVariant variant = BUILT_INS.withEstimates(variants.get(0));
        SortedMap<String, String> tuned = new TreeMap<>();
        for (String key : space.keys().keySet()) {
            tuned.put(key, SettingValues.inLabel(variant.given().path(key)));
        }
        return Optional.of(variant.with(tuned, variant.estimates()));
    }
}

package org.jssp.plugin.internal.spec.algorithm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A program in any language. */
record CommandKind() implements AlgorithmKind {
    @Override
    public Host host() {
        return Host.PROGRAM;
    }

    @Override
    public List<KeyPart> keyParts() {
        return List.of(KeyPart.SCHEDULE_READERS, KeyPart.NAMES);
    }

    /** Only its {@code inputs} show what a program depends on. */
    @Override
    public boolean isStorable(boolean hasInputs) {
        return hasInputs;
    }

    @Override
    public boolean isUserCode() {
        return true;
    }

    @Override
    public boolean isCutOff() {
        return true;
    }

    /** Objects to a placeholder for a limit that neither the algorithm nor the budget gives. */
    @Override
    public Optional<String> objection(AlgorithmVariant variant, RunBudget budget) {
        Map<String, Boolean> inBudget = Map.of("timeLimit", budget.hasTime(), "evaluations", budget.evaluations() > 0);
        return Stream.of("timeLimit", "target", "evaluations")
                .filter(placeholders(variant.given())::contains)
                .filter(limit -> !variant.given().has(limit) && !inBudget.getOrDefault(limit, false))
                .findFirst()
                .map(limit -> "the command of '" + variant.algorithmName() + "' has {" + limit
                        + "}, which has no value here. Give the algorithm '" + limit + ":'"
                        + (inBudget.containsKey(limit) ? ", or the spec a 'budget'" : ""));
    }

    @Override
    public List<String> placeholders(ObjectNode settings) {
        return new ExternalSettings(settings).placeholders();
    }

    @Override
    public List<String> words(ObjectNode settings, String instanceName) {
        return new ExternalSettings(settings).filledWith(Map.of("name", instanceName));
    }

    @Override
    public String sourceOfSeed() {
        return "{seed}";
    }

    @Override
    public Optional<String> fixForOverrun() {
        return Optional.of("Let the program give each schedule as soon as it has it.");
    }
}

package org.jssp.plugin.internal.spec.algorithm;

import java.util.List;

/** One of the solver's own algorithms, with its own operators. */
record BuiltInKind() implements AlgorithmKind {
    @Override
    public Host host() {
        return Host.THREAD;
    }

    @Override
    public List<KeyPart> keyParts() {
        return List.of(KeyPart.BUILT_IN_ALGORITHMS);
    }
}

package org.jssp.plugin.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StackTracesTest {
    /** The packages must exist, so that moving one fails this test. */
    @ParameterizedTest
    @ValueSource(strings = {"spec.binding", "spec.grid", "spec.algorithm", "run.local", "run.store", "run.worker"})
    void aTraceEndsAtThePluginsCallOfUserCode(String caller) {
        String name = "org.jssp.plugin.internal." + caller;
        assertThat(StackTraces.class.getResource("/" + name.replace('.', '/'))).isNotNull();
        StackTraceElement[] stack = {
            new StackTraceElement("com.example.Mine", "solve", "Mine.java", 7),
            new StackTraceElement(name + ".Caller", "call", "Caller.java", 1)
        };
        assertThat(StackTraces.frames(stack)).isEqualTo("\n    at com.example.Mine.solve(Mine.java:7)");
    }
}

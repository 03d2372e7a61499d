package org.jssp.solver.internal.io.shop.literal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;

/** Warns, once for each, of the keys of operations that affect the makespan and are not read. */
final class LeftOutKeys {
    private final Reading reading;
    private final Map<String, Optional<TimeFactor>> factors = new HashMap<>();

    LeftOutKeys(Reading reading) {
        this.reading = reading;
    }

    void see(Literal object, Set<String> known) {
        object.members().forEach((key, value) -> {
            if (!known.contains(key)) {
                see(key, value);
            }
        });
    }

    void see(String key, Literal value) {
        Optional<TimeFactor> factor =
                factors.size() < 1000 ? factors.computeIfAbsent(key, LeftOutKeys::factorOf) : Optional.empty();
        if (factor.isPresent() && !isNeutral(value, factor.get())) {
            reading.leaveOut(key, value.line(), -1, factor.get().describeLeftOut("key", key));
            factors.put(key, Optional.empty());
        }
    }

    private static boolean isNeutral(Literal value, TimeFactor factor) {
        return value instanceof Literal.Numeral number
                ? Double.isNaN(number.value()) || factor.isNeutral(number.value())
                : value.size() == 0;
    }

    private static Optional<TimeFactor> factorOf(String key) {
        return HeadingWord.START.names(key) || HeadingWord.END.names(key) ? Optional.empty() : TimeFactor.namedIn(key);
    }
}

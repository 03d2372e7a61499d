package org.jssp.solver.internal.io.shop.literal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.io.text.TimeFactor;

/** Warns of the keys of operations that bear on time and are not read, each once. */
final class FurtherKeys {
    private final Origin origin;
    private final Reading reading;
    private final Map<String, Optional<TimeFactor>> factors = new HashMap<>();

    FurtherKeys(Origin origin, Reading reading) {
        this.origin = origin;
        this.reading = reading;
    }

    void see(Literal.Members object, Set<String> known) {
        object.members().forEach((key, value) -> {
            if (!known.contains(key)) {
                see(key, value);
            }
        });
    }

    void see(String key, Literal value) {
        Optional<TimeFactor> factor =
                factors.size() < 1000 ? factors.computeIfAbsent(key, FurtherKeys::factorOf) : Optional.empty();
        boolean isNeutral = value instanceof Literal.Numeral number
                ? Double.isNaN(number.value())
                        || factor.filter(found -> found.isNeutral(number.value()))
                                .isPresent()
                : value.items().isEmpty();
        if (factor.isPresent() && !isNeutral) {
            reading.leaveOut(key, origin.doubt(value.line(), -1, factor.get().describeLeftOut("key", key)));
            factors.put(key, Optional.empty());
        }
    }

    private static Optional<TimeFactor> factorOf(String key) {
        return Term.START.names(key) || Term.END.names(key) ? Optional.empty() : TimeFactor.namedIn(key);
    }
}

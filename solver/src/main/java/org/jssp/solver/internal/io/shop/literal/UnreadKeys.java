package org.jssp.solver.internal.io.shop.literal;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.shop.UnreadPart;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Reading;

/** Shows the values of the keys that no layout has used to {@link UnreadPart}. */
final class UnreadKeys {
    private final Reading reading;
    private final Map<String, UnreadPart> parts = new HashMap<>();

    UnreadKeys(Reading reading) {
        this.reading = reading;
    }

    /** Takes what a file says beside its shop. Sizes, and lists that only number jobs or machines, add nothing. */
    void seeAllBut(Set<String> used, Map<String, Literal> members) {
        members.forEach((key, value) -> {
            double[] numbers = value instanceof Literal.Vector list ? list.values() : new double[0];
            boolean countsUp = numbers.length > 1
                    && numbers[0] <= 1
                    && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
            boolean isSize = countsUp
                    ? key.equals(HeadingWord.counted(key))
                    : value.parts().isEmpty();
            if (!used.contains(key) && !(isSize && UnreadPart.isSize(key))) {
                see(key, value);
            }
        });
    }

    void see(String key, Literal value) {
        see(
                parts.computeIfAbsent(
                        parts.size() < 1000 ? key : "", name -> new UnreadPart(UnreadPart.Kind.KEY, name, reading)),
                value);
    }

    private static void see(UnreadPart part, Literal value) {
        if (value instanceof Literal.Members object) {
            object.members().forEach((key, member) -> {
                if (!part.isRemark() || !UnreadPart.isSize(key)) {
                    see(part.inner(key), member);
                }
            });
        } else if (value.depth() == 0) {
            part.see(value.asCell(), new UnreadPart.Place(value.line(), -1));
        } else {
            value.items().forEach(item -> see(part, item));
        }
    }
}

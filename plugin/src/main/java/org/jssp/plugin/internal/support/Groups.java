package org.jssp.plugin.internal.support;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sorts items into groups. */
public final class Groups {
    private Groups() {}

    /** Keeps the groups, and the items of each, in the order in which they come, so that outputs are repeatable. */
    public static <T, K> Map<K, List<T>> inOrder(Collection<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}

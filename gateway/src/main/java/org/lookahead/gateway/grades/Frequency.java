package org.lookahead.gateway.grades;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How often a value occurs. */
record Frequency<T>(T value, int count) {
    /** The commonest first; ties in the order first met. */
    static <T> List<Frequency<T>> of(List<T> values) {
        Map<T, Integer> counts = new LinkedHashMap<>();
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return counts.entrySet().stream()
                .map(entry -> new Frequency<>(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(frequency -> -frequency.count()))
                .toList();
    }
}

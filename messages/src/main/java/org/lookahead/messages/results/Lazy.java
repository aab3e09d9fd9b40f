package org.lookahead.messages.results;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lookahead.grammar.Grammar;

/**
 * Lists and maps whose elements are made as they are read. A small grammar can have a result of many gigabytes. Built
 * from these, it takes no memory beyond the bytes written so far, and the work stops when the writer refuses more.
 */
public final class Lazy {
    private Lazy() {}

    public static <T> List<T> list(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** A list that is meant to be read in order: each reading starts the stream again. */
    public static <T> List<T> sequence(int size, Supplier<Stream<T>> elements) {
        return new AbstractList<>() {
            @Override
            public Iterator<T> iterator() {
                return elements.get().iterator();
            }

            @Override
            public T get(int index) {
                return elements.get()
                        .skip(Objects.checkIndex(index, size))
                        .findFirst()
                        .orElseThrow();
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    public static List<Integer> numbers(int[] numbers) {
        return list(numbers.length, index -> numbers[index]);
    }

    public static List<String> names(Grammar grammar, BitSet symbols) {
        return sequence(symbols.cardinality(), () -> symbols.stream().mapToObj(grammar::name));
    }

    /** One entry for each of the keys, in their order. */
    public static <V> Map<String, V> map(int[] keys, IntFunction<String> name, IntFunction<V> value) {
        return new AbstractMap<>() {
            @Override
            public Set<Entry<String, V>> entrySet() {
                return new AbstractSet<>() {
                    @Override
                    public Iterator<Entry<String, V>> iterator() {
                        return IntStream.of(keys)
                                .mapToObj(key -> Map.entry(name.apply(key), value.apply(key)))
                                .iterator();
                    }

                    @Override
                    public int size() {
                        return keys.length;
                    }
                };
            }
        };
    }
}

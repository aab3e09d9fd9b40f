package org.lookahead.grading.sets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grammar.Grammar;

/**
 * A set as a student wrote it. Its bits are never changed.
 *
 * @param symbols may hold nonterminals too
 * @param strangers words that are no symbol of the grammar
 */
public record WrittenSet(BitSet symbols, boolean epsilon, List<String> strangers) {
    static final WrittenSet EMPTY = of(new BitSet(), false);

    static WrittenSet of(BitSet symbols, boolean epsilon) {
        return new WrittenSet(symbols, epsilon, List.of());
    }

    static WrittenSet of(int... members) {
        BitSet symbols = new BitSet();
        boolean epsilon = false;
        for (int member : members) {
            if (member == Vocabulary.EPSILON) {
                epsilon = true;
            } else {
                symbols.set(member);
            }
        }
        return of(symbols, epsilon);
    }

    boolean isEmpty() {
        return symbols.isEmpty() && !epsilon && strangers.isEmpty();
    }

    WrittenSet union(WrittenSet other) {
        BitSet both = (BitSet) symbols.clone();
        both.or(other.symbols);
        return new WrittenSet(both, epsilon || other.epsilon, strangers.isEmpty() ? other.strangers : strangers);
    }

    WrittenSet minus(WrittenSet other) {
        return new WrittenSet(Bits.minus(symbols, other.symbols), epsilon && !other.epsilon, strangers);
    }

    WrittenSet withoutEpsilon() {
        return epsilon ? new WrittenSet(symbols, false, strangers) : this;
    }

    /** The set in braces, spelled so that it reads back the same. */
    String print(Grammar grammar) {
        return isEmpty() ? "{ }" : "{ " + members(grammar) + " }";
    }

    String members(Grammar grammar) {
        List<String> names = new ArrayList<>();
        symbols.stream().forEach(symbol -> names.add(quotedIfPunctuation(grammar.name(symbol))));
        names.addAll(strangers);
        if (epsilon) {
            names.add(Grammar.EPSILON);
        }
        return String.join(", ", names);
    }

    static String quotedIfPunctuation(String name) {
        return name.length() == 1 && ",;{}".contains(name) ? "'" + name + "'" : name;
    }
}

package org.lookahead.grading.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.marking.ReadingNotes;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grading.reading.Words;

/** Reads a list of members. Immutable. */
final class Literals {
    private static final List<String> CONJUNCTIONS = List.of(" e ", " and ", " ou ", " or ");
    private static final Set<String> NOTHING =
            Set.of("nenhum", "nenhuma", "nada", "none", "nothing", "empty", "empty set", "conjunto vazio", "[]", "n/a");
    private static final Set<String> COMMA = Words.setOf("virgula comma");
    private static final int MOST_STRANGERS = 5;

    private final Vocabulary vocabulary;

    Literals(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Null unless every member is a symbol or ε. */
    @Nullable
    WrittenSet exact(String text) {
        int[] members = vocabulary.members(withoutConjunction(text.strip()));
        return members == null ? null : WrittenSet.of(members);
    }

    /** A list without braces, which may be in other brackets, end in a full stop, or be a word for the empty set. */
    @Nullable
    WrittenSet bare(String written) {
        String text = written.strip();
        WrittenSet set = exact(text);
        if (set != null) {
            return set;
        }
        if (vocabulary.isEmptyCell(text) || NOTHING.contains(Words.fold(text))) {
            return WrittenSet.EMPTY;
        }
        int bracket = "[(\"".indexOf(text.charAt(0));
        if (bracket >= 0 && text.length() > 1 && text.charAt(text.length() - 1) == "])\"".charAt(bracket)) {
            return exact(text.substring(1, text.length() - 1));
        }
        return text.endsWith(".") ? exact(text.substring(0, text.length() - 1)) : null;
    }

    /** Keeps the words that are no symbols as wrong members. */
    WrittenSet withStrangers(String text) {
        WrittenSet set = exact(text);
        if (set != null) {
            return set;
        }
        set = WrittenSet.EMPTY;
        List<String> strangers = new ArrayList<>();
        StringTokenizer words = new StringTokenizer(withoutConjunction(text.strip()), ",; \t");
        while (words.hasMoreTokens()) {
            String word = words.nextToken();
            int[] members = vocabulary.members(COMMA.contains(Words.fold(word)) && vocabulary.owns(",") ? "," : word);
            if (members != null) {
                set = set.union(WrittenSet.of(members));
            } else if (strangers.size() < MOST_STRANGERS) {
                strangers.add(ReadingNotes.quote(word));
            }
        }
        return new WrittenSet(set.symbols(), set.epsilon(), strangers);
    }

    /** Without braces, only commas and a known member tell a list with a stranger in it from a sentence. */
    @Nullable
    WrittenSet bareWithStrangers(String text) {
        int words = new StringTokenizer(text, ",; \t").countTokens();
        int items = new StringTokenizer(text, ",;").countTokens();
        WrittenSet set = withStrangers(text);
        int known = set.symbols().cardinality() + (set.epsilon() ? 1 : 0);
        boolean letters = set.strangers().stream().allMatch(word -> word.length() == 1);
        boolean working = text.indexOf('=') >= 0
                || set.strangers().contains("U")
                || text.indexOf('∪') >= 0
                || vocabulary.hasArrow(text);
        boolean braces = set.strangers().stream().anyMatch(word -> word.contains("{") || word.contains("}"));
        return known > 0 && !working && !braces && (letters || words == items) ? set : null;
    }

    /** {@code a, b e c} as {@code a, b c}. */
    private String withoutConjunction(String text) {
        for (String conjunction : CONJUNCTIONS) {
            int at = text.lastIndexOf(conjunction);
            int after = at + conjunction.length();
            if (at > 0
                    && !vocabulary.owns(conjunction.strip())
                    && text.charAt(after) != ','
                    && (text.charAt(at - 1) != ',' || conjunction.length() > 3)) {
                String before = text.substring(0, at);
                return before + (before.contains(", ") && !before.endsWith(",") ? ", " : " ") + text.substring(after);
            }
        }
        return text;
    }
}

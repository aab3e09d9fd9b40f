package org.lookahead.grading.sets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.reading.Memo;
import org.lookahead.grading.reading.Remarks;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grading.reading.Words;
import org.lookahead.grading.sets.Formula.Listed;
import org.lookahead.grading.sets.Formula.Named;
import org.lookahead.grading.sets.Formula.Term;

/** Finds a statement's value after its working. {@code =} and braces may be terminals too. Immutable. */
final class Formulas {
    private static final int MOST_EQUALS = 12;
    private static final List<String> COMMENT_MARKS = List.of("//", "(", "%", "<-", "←");
    private static final String UNION = "∪⋃Uu+";
    private static final String DIFFERENCE = "-\\∖";

    private final Vocabulary vocabulary;
    private final Literals literals;
    private final SetNames names;
    private final Memo<String, @Nullable Formula> known = new Memo<>(this::readAnew, String::length);

    /** How much a reading lets pass. Each is tried only when the stricter ones have found nothing. */
    private enum Tolerance {
        NONE,
        /** Unknown members, a lost closing brace, or a remark after the value. */
        SLIPS,
        /** A list without braces after the working. */
        BARE,
        BARE_WITH_STRANGERS
    }

    Formulas(Vocabulary vocabulary, Literals literals, SetNames names) {
        this.vocabulary = vocabulary;
        this.literals = literals;
        this.names = names;
    }

    @Nullable
    Formula read(String written) {
        return known.read(written);
    }

    private @Nullable Formula readAnew(String written) {
        Formula formula = readAll(written.strip());
        String value = formula == null ? Remarks.without(written, vocabulary) : "";
        return value.isBlank() || value.length() >= written.strip().length() ? formula : readAll(value);
    }

    private @Nullable Formula readAll(String text) {
        WrittenSet whole = isBraced(text) ? braced(text) : literals.bare(text);
        if (whole != null) {
            return Formula.of(whole);
        }
        List<String> candidates = afterEachEquals(text);
        for (Tolerance tolerance : Tolerance.values()) {
            for (String candidate : candidates) {
                Formula formula = read(candidate, tolerance);
                if (formula != null) {
                    return formula;
                }
            }
        }
        return null;
    }

    static boolean isBraced(String text) {
        return text.length() > 1 && text.charAt(0) == '{' && withoutStop(text).endsWith("}");
    }

    private @Nullable WrittenSet braced(String text) {
        String set = withoutStop(text);
        String inside = set.substring(1, set.length() - 1);
        boolean bare = inside.startsWith(",") && vocabulary.owns("{") && !vocabulary.owns(",");
        return bare ? literals.exact(text) : literals.exact(inside);
    }

    private static String withoutStop(String text) {
        boolean stop = ".,;".indexOf(text.charAt(text.length() - 1)) >= 0;
        return stop ? text.substring(0, text.length() - 1).stripTrailing() : text;
    }

    /** The text, then what follows each of its last few equals signs, from the left. */
    private static List<String> afterEachEquals(String text) {
        List<String> candidates = new ArrayList<>();
        int at = text.lastIndexOf('=');
        for (; at >= 0 && candidates.size() < MOST_EQUALS; at = text.lastIndexOf('=', at - 1)) {
            String rest = text.substring(at + 1).strip();
            if (!rest.isEmpty()) {
                candidates.add(0, rest);
            }
        }
        candidates.add(0, text);
        return candidates;
    }

    private @Nullable Formula read(String text, Tolerance tolerance) {
        if (tolerance == Tolerance.NONE || tolerance == Tolerance.SLIPS) {
            WrittenSet set = isBraced(text) ? braced(text) : null;
            return set != null ? Formula.of(set) : terms(text, tolerance == Tolerance.SLIPS);
        }
        WrittenSet set = tolerance == Tolerance.BARE ? literals.bare(text) : literals.bareWithStrangers(text);
        return set == null || (!set.strangers().isEmpty() && !names.in(text).isEmpty()) ? null : Formula.of(set);
    }

    private @Nullable Formula terms(String text, boolean tolerant) {
        List<SetName> named = names.in(text);
        List<Term> terms = new ArrayList<>();
        int nextName = 0;
        int at = 0;
        boolean subtracted = false;
        while (at < text.length()) {
            while (nextName < named.size() && named.get(nextName).start() < at) {
                nextName++;
            }
            boolean isName = nextName < named.size() && named.get(nextName).start() == at;
            int end = isName ? named.get(nextName).end() : listEnd(text, at, !terms.isEmpty());
            WrittenSet members = isName || end < 0 ? null : list(text.substring(at, end), tolerant);
            if (!isName && members == null) {
                return null;
            }
            terms.add(members == null ? new Named(subtracted, named.get(nextName)) : new Listed(subtracted, members));
            at = Words.skipSpaces(text, end);
            if (isEnd(text, at) || (tolerant && isRemark(text, at))) {
                return new Formula(terms);
            }
            subtracted = DIFFERENCE.indexOf(text.charAt(at)) >= 0;
            if (!subtracted && UNION.indexOf(text.charAt(at)) < 0) {
                return null;
            }
            at = Words.skipSpaces(text, at + 1);
        }
        return null;
    }

    /** Where a list in braces ends, or after an operator a lone member; -1 if there is neither. */
    private int listEnd(String text, int from, boolean afterOperator) {
        if (text.charAt(from) != '{') {
            int end = afterOperator ? vocabulary.afterEpsilon(text, from) : -1;
            return end < 0 && afterOperator ? vocabulary.symbolEnd(text, from, text.length()) : end;
        }
        int close = text.indexOf('}', from);
        while (close >= 0 && vocabulary.owns("}") && isMember(text, close)) {
            close = text.indexOf('}', close + 1);
        }
        return close >= 0 ? close + 1 : vocabulary.owns("{") ? -1 : text.length();
    }

    private static boolean isMember(String text, int brace) {
        int next = Words.skipSpaces(text, brace + 1);
        return !isEnd(text, next) && ",;}'\"".indexOf(text.charAt(next)) >= 0;
    }

    private @Nullable WrittenSet list(String text, boolean tolerant) {
        if (!text.startsWith("{")) {
            return literals.exact(text);
        }
        boolean closed = text.length() > 1 && text.endsWith("}");
        String inside = text.substring(1, text.length() - (closed ? 1 : 0));
        if (!tolerant) {
            return closed ? literals.exact(inside) : null;
        }
        boolean unfinished = !names.in(inside).isEmpty() || (inside.contains("{") && !vocabulary.owns("{"));
        return unfinished ? null : literals.withStrangers(inside);
    }

    private static boolean isEnd(String text, int at) {
        return at == text.length() || (at == text.length() - 1 && ".,;)|".indexOf(text.charAt(at)) >= 0);
    }

    /** Words or a comment after the value. Further symbols or sets are none, as they may be meant as members. */
    private boolean isRemark(String text, int from) {
        int at = from;
        while (at < text.length() && " \t,;.:()[/%#*<>←→-".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        String rest = text.substring(at);
        boolean sentence = Words.skipLetters(rest, 0) > 1 && literals.bare(rest) == null && rest.indexOf('{') < 0;
        boolean comment = COMMENT_MARKS.stream().anyMatch(mark -> text.startsWith(mark, from));
        boolean nextItem =
                Words.skipDigits(rest, 0) == rest.length() - 1 && ".)".contains(rest.substring(rest.length() - 1));
        return (sentence && (names.in(rest).isEmpty() || names.in(rest).get(0).start() > 0)) || comment || nextItem;
    }
}

package org.lookahead.grading.lr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.reading.Productions;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grading.reading.Words;
import org.lookahead.grammar.Grammar;
import org.lookahead.grammar.notation.Typography;

/**
 * Reads the items of one line. It matches the text against the head's productions instead of splitting it, since the
 * dot, the comma and the brackets around an item may all be terminals too.
 */
final class ItemScanner {
    private static final String DOTS = "·•∙●⋅°◦▪■.";
    private static final String CLOSERS = ",;]}|/)";
    private static final int LONGEST_NEW_HEAD = 24;

    private final Vocabulary vocabulary;
    private final Grammar grammar;
    private final Productions productions;
    private final int ownStartRule;
    private final boolean needsLookaheads;
    private final String text;

    /**
     * An item and where its text ends.
     *
     * @param core with a dot past its body's end if that stands after an explicit $
     */
    record Found(Core core, BitSet lookaheads, int bodyEnd, int end) {}

    /** Where a body starts, and the productions that it may be of. */
    record Head(List<Integer> productions, int bodyStart) {}

    ItemScanner(Vocabulary vocabulary, int ownStartRule, boolean needsLookaheads, String text) {
        this.vocabulary = vocabulary;
        this.grammar = vocabulary.grammar();
        this.productions = new Productions(vocabulary);
        this.ownStartRule = ownStartRule;
        this.needsLookaheads = needsLookaheads;
        this.text = text;
    }

    /** The head and arrow that stand there. The added start symbol may have any name that is not taken, or S'. */
    @Nullable
    Head head(int from) {
        int end = vocabulary.symbolEnd(text, from, text.length());
        int symbol = end < 0 ? Grammar.NONE : vocabulary.symbol(text, from, end);
        List<Integer> candidates = new ArrayList<>();
        int bodyStart = grammar.isNonterminal(symbol) ? productions.afterArrow(text, end) : -1;
        if (bodyStart >= 0) {
            Arrays.stream(grammar.productionsOf(symbol)).forEach(candidates::add);
        } else {
            end = from;
            while (end < Math.min(text.length(), from + LONGEST_NEW_HEAD) && isInName(text.charAt(end))) {
                end++;
            }
            int arrow = Words.skipSpaces(text, end);
            if (end == from || Typography.arrowAt(text, arrow) == 0 || Character.isDigit(text.charAt(from))) {
                return null;
            }
            bodyStart = arrow + Typography.arrowAt(text, arrow);
        }
        if (candidates.isEmpty() || text.charAt(end - 1) == '\'') {
            candidates.add(0);
            candidates.add(ownStartRule);
        }
        return new Head(candidates, bodyStart);
    }

    private static boolean isInName(char character) {
        return Character.isLetterOrDigit(character) || "'_<>`".indexOf(character) >= 0;
    }

    /** The readings of the item whose body starts there, the likeliest first. */
    List<Found> items(Head head, boolean bracketed) {
        List<Found> readings = new ArrayList<>(1);
        for (int production : head.productions().stream().distinct().toList()) {
            int[] body = grammar.body(production);
            match(production, body, head.bodyStart(), bracketed, readings);
            if (production == 0 || production == ownStartRule) {
                match(production, new int[] {body[0], grammar.end()}, head.bodyStart(), bracketed, readings);
            }
        }
        readings.sort(Comparator.comparing((Found found) -> !isWhole(found, bracketed))
                .thenComparing(found -> -found.bodyEnd()));
        return readings;
    }

    private boolean isWhole(Found found, boolean bracketed) {
        return (!needsLookaheads || found.end() > found.bodyEnd())
                && (!bracketed || text.startsWith("]", Words.skipSpaces(text, found.end())));
    }

    private void match(int production, int[] body, int from, boolean bracketed, List<Found> readings) {
        int at = body.length == 0 ? Math.max(from, vocabulary.afterEpsilon(text, from)) : from;
        for (int dot = 0; dot <= body.length && at >= 0; dot++) {
            int end = afterDot(at);
            if (body.length == 0) {
                // A → ε has one item, so it needs no dot.
                end = end >= 0 ? Math.max(end, vocabulary.afterEpsilon(text, end)) : at > from ? at : -1;
            }
            for (int rest = dot; rest < body.length && end >= 0; rest++) {
                end = vocabulary.after(body[rest], text, end);
            }
            if (end >= 0 && endsItem(end)) {
                BitSet lookaheads = new BitSet();
                int last = new Lookaheads(this, vocabulary, text, bracketed).read(end, lookaheads);
                if (body.length > grammar.body(production).length) {
                    lookaheads.set(grammar.end());
                }
                readings.add(new Found(new Core(production, dot), lookaheads, end, last));
            }
            at = dot < body.length ? vocabulary.after(body[dot], text, at) : -1;
        }
    }

    private int afterDot(int from) {
        int at = Words.skipSpaces(text, from);
        return at < text.length() && DOTS.indexOf(text.charAt(at)) >= 0 ? at + 1 : -1;
    }

    private boolean endsItem(int end) {
        int at = Words.skipSpaces(text, end);
        if (at == text.length() || CLOSERS.indexOf(text.charAt(at)) >= 0 && !continuesBody(at)) {
            return true;
        }
        if (Typography.arrowAt(text, at) > 0 && at - end < 2) {
            return false;
        }
        boolean symbol = vocabulary.symbolEnd(text, at, text.length()) >= 0;
        return at > end
                && (text.lastIndexOf('\t', at) >= end
                        || startsItem(at)
                        || startsHeader(at)
                        || (!symbol && afterDot(at) < 0));
    }

    /** A closing parenthesis that is a terminal belongs to the body, unless it closes {@code closure(…)}. */
    private boolean continuesBody(int at) {
        return text.charAt(at) == ')' && vocabulary.owns(")") && !text.startsWith("=", Words.skipSpaces(text, at + 1));
    }

    boolean startsItem(int from) {
        int at = text.startsWith("[", from) ? Words.skipSpaces(text, from + 1) : from;
        return productions.startsAt(text, at);
    }

    /** {@code I3} or {@code goto(}. */
    boolean startsHeader(int at) {
        int word = Words.skipLetters(text, at);
        return word > at
                && vocabulary.string(text.substring(at, Words.skipDigits(text, word))) == null
                && (StateNames.numberedEnd(text, at) >= 0 || text.startsWith("(", word));
    }

    /** Where a dotted string of symbols ends that is none of the head's bodies; -1 if no such string stands there. */
    int foreignEnd(int bodyStart) {
        boolean dotted = false;
        int end = bodyStart;
        for (int at = Words.skipSpaces(text, end); at < text.length(); at = Words.skipSpaces(text, end)) {
            int next = DOTS.indexOf(text.charAt(at)) >= 0 ? at + 1 : vocabulary.symbolEnd(text, at, text.length());
            if (next < 0 || (dotted && (",;]}".indexOf(text.charAt(at)) >= 0 || startsItem(at)))) {
                break;
            }
            dotted |= DOTS.indexOf(text.charAt(at)) >= 0;
            end = next;
        }
        return dotted ? new Lookaheads(this, vocabulary, text, true).read(end, new BitSet()) : -1;
    }
}

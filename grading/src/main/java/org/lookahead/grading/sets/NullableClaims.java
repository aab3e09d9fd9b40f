package org.lookahead.grading.sets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grading.reading.Words;
import org.lookahead.grammar.Grammar;

/** Collects what one answer says of single nonterminals, as in "A e B são anuláveis, S não" or "A: yes". */
final class NullableClaims {
    private static final Set<String> YES = Words.setOf("sim yes true verdadeiro ✓ ✔ ✅");
    private static final Set<String> NO = Words.setOf("nao no not non false falso isn't aren't nem ✗ ✘ ❌");
    private static final Set<String> YES_IN_A_CELL = Words.setOf("s y v t x 1 ok * ε");
    private static final Set<String> NO_IN_A_CELL = Words.setOf("n f 0");
    private static final Set<String> NONE = Words.setOf("nenhum nenhuma none nothing ninguem");
    private static final Set<String> ALL = Words.setOf("todos todas all every");
    private static final Set<String> REST = Words.setOf("demais outro outros outras restantes resto other others rest");
    private static final Set<String> EXCEPT = Words.setOf("exceto menos salvo except");
    private static final Set<String> ONLY = Words.setOf("apenas so somente only unico unicos");
    private static final Set<String> REASONS = Words.setOf("pois porque because since ja visto as");
    private static final Set<String> CONTRASTS = Words.setOf("mas but porem enquanto while");
    private static final Set<String> FILLERS = Words.setOf(
            "e eh and sao is are os o the a de do da of dos deles them simbolo simbolos symbol symbols nonterminal"
                    + " nonterminals nt nts variavel variaveis variable variables"
                    + " resposta answer conjunto set tambem also too ha existe existem there gramatica"
                    + " grammar na nesta nessa in this both ambos que derivam deriva derive derives geram gera"
                    + " ε vazio epsilon logo portanto");
    private static final String DELIMITERS = " \t,;.:=()[]?!|&-";

    private final Vocabulary vocabulary;
    private final Grammar grammar;
    private final BitSet nullable = new BitSet();
    private final BitSet named = new BitSet();
    private boolean answer;
    private boolean ticks;
    private boolean negativeHeading;

    private enum Token {
        YES,
        NO,
        NONE,
        ALL,
        /** Those not named so far. */
        REST,
        EXCEPT,
        ONLY,
        /** "nullable" after its symbols. */
        PREDICATE,
        /** "nullable:" before them. */
        HEADING,
        STOP
    }

    /** A nonterminal, or else a token. */
    private record Word(int nonterminal, Token token) {}

    NullableClaims(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.grammar = vocabulary.grammar();
    }

    BitSet nullable() {
        return nullable;
    }

    boolean isAnswer() {
        return answer;
    }

    /** Whether some nonterminal has a yes in a cell of its own. */
    boolean hasTicks() {
        return ticks;
    }

    boolean isUnderNegativeHeading() {
        return negativeHeading;
    }

    void affirm(int nonterminal) {
        named.set(nonterminal);
        nullable.set(nonterminal);
        answer = true;
    }

    /** Reads a cell's yes or no, and tells whether it was one. */
    boolean readVerdict(List<Integer> nonterminals, String cell) {
        StringTokenizer words = new StringTokenizer(cell, " \t,.;(");
        String word = words.hasMoreTokens() ? Words.fold(words.nextToken()) : "";
        boolean alone = !words.hasMoreTokens();
        boolean reasoned = alone || cell.contains("(") || REASONS.contains(Words.fold(words.nextToken()));
        boolean named = alone && !SetKind.keywordsIn(word, vocabulary).isEmpty();
        boolean yes = named || (YES.contains(word) && reasoned) || (alone && YES_IN_A_CELL.contains(word));
        boolean no = NO.contains(word) || (alone && NO_IN_A_CELL.contains(word)) || vocabulary.isEmptyCell(cell);
        if (yes) {
            nonterminals.forEach(this::affirm);
        }
        if (no) {
            nonterminals.forEach(this.named::set);
        }
        ticks |= yes;
        answer |= no && !cell.isBlank();
        return yes || no || cell.strip().equals("-");
    }

    static boolean isVerdict(String cell) {
        String word = Words.fold(cell);
        return YES.contains(word)
                || NO.contains(word)
                || YES_IN_A_CELL.contains(word)
                || NO_IN_A_CELL.contains(word)
                || word.equals("-");
    }

    static boolean isNegative(String text) {
        StringTokenizer words = new StringTokenizer(withoutNonterminalWord(text), DELIMITERS + "{}");
        while (words.hasMoreTokens()) {
            if (NO.contains(Words.fold(words.nextToken()))) {
                return true;
            }
        }
        return false;
    }

    /** "Não terminal" negates nothing. */
    private static String withoutNonterminalWord(String text) {
        return text.replaceAll("(?iu)\\b(n[aã]o|non)[ -]?termina(l|is|ls)\\b", "nonterminal");
    }

    /** Tells whether every word of the sentence was understood; if not, nothing of it is taken. */
    boolean readSentence(String text) {
        List<String> pieces = pieces(withoutNonterminalWord(text));
        List<Word> words = new ArrayList<>();
        for (int index = 0; index < pieces.size(); index++) {
            String piece = pieces.get(index);
            String folded = Words.fold(piece);
            String next = index + 1 < pieces.size() ? pieces.get(index + 1) : "";
            boolean article = piece.equals("A")
                    && Set.of("resposta", "gramatica", "variavel").contains(Words.fold(next));
            int symbol = vocabulary.symbol(piece, 0, piece.length());
            boolean afterSymbol = index > 0 && grammar.isNonterminal(vocabulary.symbol(pieces.get(index - 1)));
            if (grammar.isNonterminal(symbol) && !article) {
                words.add(new Word(symbol, Token.STOP));
            } else if ((REASONS.contains(folded) && index > 0)
                    || (piece.equals("(") && (afterSymbol || isRuleAt(pieces, index + 1)))) {
                index = endOfReason(pieces, index);
            } else if (!readWord(folded, next, words)) {
                return false;
            }
        }
        apply(words);
        return true;
    }

    private List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        for (int at = Words.skipSpaces(text, 0); at < text.length(); at = Words.skipSpaces(text, at)) {
            int end = Math.max(at + 1, vocabulary.symbolEnd(text, at, text.length()));
            while (DELIMITERS.indexOf(text.charAt(at)) < 0
                    && end < text.length()
                    && DELIMITERS.indexOf(text.charAt(end)) < 0) {
                end++;
            }
            pieces.add(text.substring(at, end));
            at = end;
        }
        return pieces;
    }

    private static boolean isRuleAt(List<String> pieces, int index) {
        String text = String.join("", pieces.subList(index, Math.min(pieces.size(), index + 3)));
        return text.contains("→") || text.contains("⇒") || text.contains("->");
    }

    private int endOfReason(List<String> pieces, int start) {
        String closers = pieces.get(start).equals("(") ? ")" : ".;";
        int end = start;
        while (end + 1 < pieces.size()
                && !closers.contains(pieces.get(end + 1))
                && (closers.equals(")") || !opensClaim(pieces, end + 1))) {
            end++;
        }
        return end;
    }

    /** Whether a further nonterminal comes with a reason of its own, as in "… e A, pois …". */
    private boolean opensClaim(List<String> pieces, int index) {
        if (index + 2 >= pieces.size()
                || !Set.of("e", "and", ",").contains(pieces.get(index))
                || !grammar.isNonterminal(vocabulary.symbol(pieces.get(index + 1)))) {
            return false;
        }
        int next = pieces.get(index + 2).equals(",") && index + 3 < pieces.size() ? index + 3 : index + 2;
        String word = Words.fold(pieces.get(next));
        return REASONS.contains(word) || word.equals("tambem") || word.equals("too");
    }

    private boolean readWord(String word, String next, List<Word> words) {
        List<Word> recent = words.subList(Math.max(0, words.size() - 2), words.size());
        Token token = null;
        if (SetKind.keywordsIn(word, vocabulary).stream().anyMatch(keyword -> keyword.kind() == SetKind.NULLABLE)) {
            token = next.equals(":") || next.equals("=") ? Token.HEADING : Token.PREDICATE;
        } else if (YES.contains(word) || NO.contains(word)) {
            token = YES.contains(word) ? Token.YES : Token.NO;
        } else if (NONE.contains(word) || ALL.contains(word)) {
            token = NONE.contains(word) ? Token.NONE : Token.ALL;
        } else if (REST.contains(word) || ONLY.contains(word)) {
            token = REST.contains(word) ? Token.REST : Token.ONLY;
        } else if (EXCEPT.contains(word) || (word.equals("but") && has(recent, Token.ALL))) {
            token = Token.EXCEPT;
        } else if (word.equals(".") || word.equals(";") || CONTRASTS.contains(word)) {
            token = Token.STOP;
        }
        if (token != null) {
            words.add(new Word(Grammar.NONE, token));
        }
        return token != null || FILLERS.contains(word) || DELIMITERS.contains(word);
    }

    private static boolean has(List<Word> words, Token token) {
        return words.stream().anyMatch(word -> word.token() == token);
    }

    private void apply(List<Word> words) {
        BitSet pending = new BitSet();
        boolean negated = false;
        boolean excepting = false;
        boolean fromAll = has(words, Token.ALL);
        // "Todos os demais" are the rest, not all.
        boolean ofRest = has(words, Token.REST);
        for (Word word : words) {
            boolean names = word.nonterminal() != Grammar.NONE;
            if ((names || word.token() == Token.REST) && negated && !pending.isEmpty()) {
                negated = settle(pending, true);
            }
            if (names) {
                named.set(word.nonterminal());
                pending.set(word.nonterminal(), !excepting);
                // What is said of one nonterminal overrules what was said of all.
                if (fromAll) {
                    nullable.clear(word.nonterminal());
                }
                continue;
            }
            excepting &= word.token() != Token.STOP;
            switch (word.token()) {
                case NO -> negated = true;
                case NONE -> {
                    answer = true;
                    if (ofRest) {
                        settle(pending, negated);
                        negated = true;
                    }
                }
                case ALL ->
                    pending.set(
                            grammar.firstNonterminal(), ofRest ? grammar.firstNonterminal() : grammar.augmentedStart());
                case REST -> {
                    settle(pending, false);
                    pending.or(unnamed());
                }
                case EXCEPT -> {
                    excepting = fromAll && !negated;
                    negated = settle(pending, negated);
                }
                case ONLY -> {}
                case YES, STOP -> negated = settle(pending, negated);
                case PREDICATE -> {
                    // "Não há anuláveis" is an answer, though it names nobody.
                    answer |= negated;
                    negated = pending.isEmpty() ? negated : settle(pending, negated);
                }
                case HEADING -> {
                    settle(pending, false);
                    negativeHeading = negated;
                    negated = false;
                }
            }
        }
        settle(pending, negated);
        // "Only S is not nullable" says that the others are.
        if (has(words, Token.ONLY) && has(words, Token.NO) && nullable.isEmpty() && !named.isEmpty()) {
            nullable.or(unnamed());
        }
    }

    private BitSet unnamed() {
        BitSet unnamed = new BitSet();
        unnamed.set(grammar.firstNonterminal(), grammar.augmentedStart());
        unnamed.andNot(named);
        return unnamed;
    }

    /** Decides the symbols named so far, and answers false: the negation is used up. */
    private boolean settle(BitSet pending, boolean negated) {
        answer |= !pending.isEmpty();
        if (!negated && !negativeHeading) {
            nullable.or(pending);
        }
        pending.clear();
        return false;
    }
}

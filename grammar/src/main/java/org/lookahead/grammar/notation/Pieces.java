package org.lookahead.grammar.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lookahead.grammar.notation.Piece.Kind;

/** Cuts bodies at spaces, bars, quotes and angle brackets: as far as every notation agrees. */
final class Pieces {
    private final Set<String> heads;
    private final boolean bracketedHeads;
    private final Notes notes;

    Pieces(Set<String> heads, Notes notes) {
        this.heads = heads;
        this.bracketedHeads = heads.stream().anyMatch(Names::isBracketed);
        this.notes = notes;
    }

    List<Piece> of(WrittenRule rule) {
        List<Piece> pieces = new ArrayList<>();
        rule.body.forEach(span -> cut(span, pieces));
        return pieces;
    }

    private void cut(Span span, List<Piece> pieces) {
        String text = span.text();
        int word = 0;
        int at = 0;
        while (at < text.length()) {
            int end = endOfPiece(text, at, word);
            if (end > at) {
                addWord(span.part(word, at), pieces);
                add(span.part(at, end), pieces);
                word = end;
            }
            at = Math.max(end, at + 1);
        }
        addWord(span.after(word), pieces);
    }

    /** Where the space, bar, quotation or bracketed name that starts here ends; here, if none does. */
    private int endOfPiece(String text, int at, int word) {
        return switch (text.charAt(at)) {
            case ' ', '\t' -> at + 1;
            case '|' -> text.startsWith("||", at) && at + 2 < text.length() ? at + 2 : at + 1;
            case '\'', '"' -> endOfQuotation(text, at, at > word && followsName(text, at));
            case '<' -> endOfBracketed(text, at);
            default -> at;
        };
    }

    private static boolean followsName(String text, int at) {
        char before = text.charAt(at - 1);
        return Names.isLetter(before) || before == '\'';
    }

    /** After a name a quote is a prime, except around punctuation as in {@code E'+'T}. */
    private static int endOfQuotation(String text, int open, boolean afterName) {
        char quote = text.charAt(open);
        int close = open + 1;
        while (close < text.length() && text.charAt(close) != quote) {
            boolean escape = text.charAt(close) == '\\' && text.indexOf(quote, close + 2) >= 0;
            close += escape && !text.startsWith(quote + " ", close + 1) ? 2 : 1;
        }
        if (close >= text.length()) {
            return open;
        }
        String inside = text.substring(open + 1, close);
        if (inside.isEmpty() && !afterName && text.startsWith(String.valueOf(quote), close + 1)) {
            return close + 2;
        }
        boolean quoted = inside.equals(inside.strip())
                && !(afterName && (inside.isEmpty() || inside.chars().anyMatch(each -> !isOperator(each))));
        return quoted ? close + 1 : open;
    }

    private static boolean isOperator(int character) {
        return !Names.isLetter(character) && character != ' ';
    }

    private int endOfBracketed(String text, int open) {
        int close = open + 1;
        while (close < text.length() && "<>|".indexOf(text.charAt(close)) < 0) {
            close++;
        }
        if (!text.startsWith(">", close)) {
            return open;
        }
        String inside = text.substring(open + 1, close);
        return heads.contains(Names.bracketed(inside)) || isUndefinedName(inside) ? close + 1 : open;
    }

    /** {@code <digit>} is a name with no rule, but {@code <S>} is the nonterminal S between two terminals. */
    private boolean isUndefinedName(String inside) {
        boolean name = !inside.isEmpty()
                && Character.isLetter(inside.charAt(0))
                && !inside.endsWith(" ")
                && inside.chars().allMatch(each -> Names.isLetter(each) || " -'".indexOf(each) >= 0);
        boolean lowerCaseWord = inside.length() > 1
                && inside.chars().noneMatch(each -> each == ' ' || Character.isUpperCase(each))
                && !heads.contains(inside);
        return name && (bracketedHeads || lowerCaseWord);
    }

    private void add(Span span, List<Piece> pieces) {
        String text = span.text();
        if (text.equals("|")) {
            pieces.add(new Piece(Kind.BAR, text, span));
        } else if (text.equals("||")) {
            notes.guess("double-bar", span.place(), text);
            pieces.add(new Piece(Kind.QUOTED, text, span));
        } else if (text.startsWith("<")) {
            pieces.add(new Piece(Kind.BRACKETED, Names.bracketed(text.substring(1, text.length() - 1)), span));
        } else if (text.length() > 2) {
            pieces.add(new Piece(Kind.QUOTED, unquoted(text), span));
        } else {
            addWord(span, pieces);
        }
    }

    private static void addWord(Span span, List<Piece> pieces) {
        if (!span.isEmpty()) {
            pieces.add(new Piece(Kind.WORD, span.text(), span));
        }
    }

    /** Drops the quotes, and a backslash that escapes a quote or itself. {@code \n} stays two characters. */
    static String unquoted(String quotation) {
        StringBuilder text = new StringBuilder();
        int last = quotation.length() - 1;
        for (int at = 1; at < last; at++) {
            if (quotation.charAt(at) == '\\' && at + 1 < last && "\\'\"".indexOf(quotation.charAt(at + 1)) >= 0) {
                at++;
            }
            text.append(quotation.charAt(at));
        }
        return text.toString();
    }
}

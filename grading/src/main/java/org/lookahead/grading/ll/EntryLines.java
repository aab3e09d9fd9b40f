package org.lookahead.grading.ll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.reading.Line;
import org.lookahead.grading.reading.Memo;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grading.reading.Words;
import org.lookahead.grammar.Grammar;
import org.lookahead.grammar.notation.Typography;

/** Reads a table that is given cell by cell: {@code M[E, (] = M[E, id] = E → T E'}. Immutable. */
final class EntryLines {
    private static final int LONGEST_COLUMNS = 200;
    private static final Set<String> TABLE_NAMES = Words.setOf("m t tab tabela table tbl ll matriz matrix");
    private static final Pattern PLACING =
            Pattern.compile("(?: (?:vai|entra|fica|goes))?(?: (?:em|para|na|in|into|to)|[:∈])$");
    private static final Set<String> CHAINING = Words.setOf("= , e and");

    private final Vocabulary vocabulary;
    private final Grammar grammar;
    private final Memo<String, List<Reference>> known = new Memo<>(this::references, String::length);

    /** One row's cells in brackets, from the table's name to the closing bracket. */
    private record Reference(int nonterminal, int[] terminals, int start, int end) {}

    EntryLines(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.grammar = vocabulary.grammar();
    }

    /** None unless the line names a cell in brackets. Text before the first is working. */
    List<CellText> bracketed(Line line) {
        String text = line.text();
        List<Reference> references = known.read(text);
        List<CellText> cells = new ArrayList<>();
        int chainStart = 0;
        for (int index = 0; index < references.size(); index++) {
            boolean last = index + 1 == references.size();
            int end = last ? text.length() : references.get(index + 1).start();
            String after = text.substring(Math.min(references.get(index).end(), end), end);
            if (!last && CHAINING.contains(after.strip())) {
                continue;
            }
            String value = after.substring(Math.max(0, afterSign(after, 0))).strip();
            if (last && chainStart == 0 && (after.isBlank() || after.strip().equals("."))) {
                value = placed(text.substring(0, references.get(0).start()).strip());
            }
            for (Reference reference : references.subList(chainStart, index + 1)) {
                for (int terminal : reference.terminals()) {
                    cells.add(new CellText(new Address(reference.nonterminal(), terminal), value, line, 0));
                }
            }
            chainStart = index + 1;
        }
        return cells;
    }

    /** The production of {@code A → α em M[A, a]}; empty if there is none before the cell's name. */
    private String placed(String before) {
        return vocabulary.hasArrow(before)
                ? PLACING.matcher(before).replaceFirst("").strip()
                : "";
    }

    /** {@code A, a: A → α}, or the same in three columns; null for any other line. */
    @Nullable
    CellText unbracketed(Line line) {
        String text = line.text();
        int rowStart = afterAny("|", text, 0);
        int rowEnd = vocabulary.symbolEnd(text, rowStart, text.length());
        if (rowEnd < 0 || rowEnd == text.length() || " \t,;|".indexOf(text.charAt(rowEnd)) < 0) {
            return null;
        }
        int columnStart = afterAny(text.charAt(rowEnd) == '\t' ? "" : ",;|", text, rowEnd);
        int columnEnd = vocabulary.symbolEnd(text, columnStart, text.length());
        if (columnEnd < 0 || columnEnd == text.length()) {
            return null;
        }
        int nonterminal = vocabulary.symbol(text, rowStart, rowEnd);
        int terminal = vocabulary.symbol(text, columnStart, columnEnd);
        int valueStart = afterSign(text, columnEnd);
        if (valueStart < 0 && "\t,;|".indexOf(text.charAt(afterBlanks(text, columnEnd))) >= 0) {
            valueStart = afterBlanks(text, columnEnd) + 1;
        }
        if (valueStart < 0 || !isRow(nonterminal) || !grammar.isTerminal(terminal)) {
            return null;
        }
        String value = text.substring(valueStart).strip();
        boolean closed = rowStart > Words.skipSpaces(text, 0) && value.endsWith("|");
        return new CellText(
                new Address(nonterminal, terminal), closed ? value.substring(0, value.length() - 1) : value, line, 0);
    }

    private static int afterBlanks(String text, int from) {
        int at = from;
        while (at + 1 < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    private static int afterAny(String marks, String text, int from) {
        int at = Words.skipSpaces(text, from);
        return at < text.length() && marks.indexOf(text.charAt(at)) >= 0 ? Words.skipSpaces(text, at + 1) : at;
    }

    private boolean isRow(int symbol) {
        return grammar.isNonterminal(symbol) && symbol != grammar.augmentedStart();
    }

    private static int afterSign(String text, int from) {
        int at = Words.skipSpaces(text, from);
        int arrow = Typography.arrowAt(text, at);
        if (arrow > 0) {
            return at + arrow;
        }
        return at < text.length() && "=:←".indexOf(text.charAt(at)) >= 0 ? at + 1 : -1;
    }

    private List<Reference> references(String text) {
        List<Reference> references = new ArrayList<>(0);
        int done = 0;
        for (int at = 0; at < text.length(); at++) {
            if (at >= done && (text.charAt(at) == '[' || text.charAt(at) == '(')) {
                Reference reference = reference(text, at, done);
                if (reference != null) {
                    references.add(reference);
                    done = reference.end();
                }
            }
        }
        return references;
    }

    private @Nullable Reference reference(String text, int open, int floor) {
        int rowStart = Words.skipSpaces(text, open + 1);
        int rowEnd = vocabulary.symbolEnd(text, rowStart, text.length());
        int nonterminal = rowEnd < 0 ? Grammar.NONE : vocabulary.symbol(text, rowStart, rowEnd);
        int comma = isRow(nonterminal) ? Words.skipSpaces(text, rowEnd) : text.length();
        boolean twoBrackets = text.startsWith("][", comma);
        if (!twoBrackets && !text.startsWith(",", comma) && !text.startsWith(";", comma)) {
            return null;
        }
        int start = nameStart(text, open, floor);
        // Without a name, only a bracket that opens the line can be told from a body such as ( L , a ).
        if (start == open && open > afterAny("|", text, 0) && vocabulary.uses(text.charAt(open))) {
            return null;
        }
        int from = comma + (twoBrackets ? 2 : 1);
        char closer = text.charAt(open) == '[' ? ']' : ')';
        for (int close = from + 1; close < Math.min(text.length(), from + LONGEST_COLUMNS); close++) {
            int[] terminals = text.charAt(close) == closer && endsReference(text, close + 1)
                    ? terminals(text.substring(from, close).strip())
                    : null;
            if (terminals != null) {
                return new Reference(nonterminal, terminals, start, close + 1);
            }
        }
        return null;
    }

    /** Where the table's name before the bracket starts; the bracket itself if there is none. */
    private static int nameStart(String text, int open, int floor) {
        int end = open > floor && text.charAt(open - 1) == ' ' ? open - 1 : open;
        int start = end;
        while (start > floor && end - start < "tabela".length() && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        boolean opensLine = start < end && start == Words.skipSpaces(text, 0) && end == open;
        return opensLine || TABLE_NAMES.contains(Words.fold(text.substring(start, end))) ? start : open;
    }

    private static boolean endsReference(String text, int at) {
        return at == text.length() || " \t,|".indexOf(text.charAt(at)) >= 0 || afterSign(text, at) >= 0;
    }

    private int @Nullable [] terminals(String text) {
        boolean braced = text.length() > 2 && text.startsWith("{") && text.endsWith("}");
        int[] terminals = vocabulary.members(braced ? text.substring(1, text.length() - 1) : text);
        return terminals != null
                        && terminals.length > 0
                        && Arrays.stream(terminals).allMatch(grammar::isTerminal)
                ? terminals
                : null;
    }
}

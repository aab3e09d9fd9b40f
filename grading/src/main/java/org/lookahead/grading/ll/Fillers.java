package org.lookahead.grading.ll;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lookahead.grading.reading.Productions;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grading.reading.Words;
import org.lookahead.grammar.Grammar;

/**
 * Finds the text that marks a table's empty cells although it could be an entry: {@code -} or {@code error} where that
 * is a terminal, {@code vazio}, or {@code 0}. It goes by the rows that the text stands in, and never by the key.
 */
final class Fillers {
    private static final Set<String> CANDIDATES = Words.setOf("- erro error vazio vazia Vazio Vazia 0");

    private Fillers() {}

    static List<CellText> without(List<CellText> cells, Productions spelling, Vocabulary vocabulary) {
        Grammar grammar = vocabulary.grammar();
        // In a table that leaves any cell blank, such text is an entry.
        if (cells.size() < grammar.nonterminals().size() * (grammar.end() + 1)) {
            return cells;
        }
        Map<String, Integer> strays = new HashMap<>();
        for (CellText cell : cells) {
            if (CANDIDATES.contains(cell.text())
                    && !vocabulary.isEmptyCell(cell.text())
                    && !isOfRow(cell, spelling, vocabulary)) {
                strays.merge(cell.text(), 1, Integer::sum);
            }
        }
        // One stray entry is a mistake.
        strays.values().removeIf(count -> count < 2);
        if (strays.isEmpty()) {
            return cells;
        }
        return cells.stream()
                .filter(cell -> !strays.containsKey(cell.text()) || isEntry(cell, spelling, vocabulary))
                .toList();
    }

    /** A terminal that is a whole body is still that body in its own row and column. */
    private static boolean isEntry(CellText cell, Productions spelling, Vocabulary vocabulary) {
        return isOfRow(cell, spelling, vocabulary)
                && vocabulary.symbol(cell.text()) == cell.address().terminal();
    }

    private static boolean isOfRow(CellText cell, Productions spelling, Vocabulary vocabulary) {
        int head = cell.address().nonterminal();
        int[] read = spelling.read(cell.text(), head);
        return read != null && read[0] > 0 && vocabulary.grammar().head(read[0]) == head;
    }
}

package org.lookahead.grading.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.lookahead.grading.reading.Words;

/** What a column of a trace holds, by the words of its heading. The first that has one of them wins. */
enum Column {
    ACTION("acao acoes action actions regra rule producao production saida output movimento move operacao operation"),
    OTHER("matched casamento casado casada casados reconhecido reconhecida lido lida consumido consumida consumed"
            + " passo step goto desvio transicao derivacao derivation comentario comment"),
    INPUT("entrada input cadeia fita sentenca buffer palavra string restante remaining w"),
    STACK("pilha stack estados states simbolos symbols");

    @SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
    private final Set<String> words;

    Column(String words) {
        this.words = Words.setOf(words);
    }

    static List<Column> of(List<String> headings) {
        List<Column> columns = new ArrayList<>(headings.size());
        headings.forEach(heading -> columns.add(of(heading)));
        return columns;
    }

    private static Column of(String heading) {
        List<String> written = words(heading);
        // "Top of the stack" repeats one symbol of the column beside it.
        if (written.isEmpty() || written.get(0).equals("top") || written.get(0).equals("topo")) {
            return OTHER;
        }
        for (Column column : values()) {
            if (!Collections.disjoint(column.words, written)) {
                return column;
            }
        }
        return OTHER;
    }

    /** The runs of letters, in lower case and without accents. */
    static List<String> words(String text) {
        String folded = Words.fold(text);
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < folded.length()) {
            int end = Words.skipLetters(folded, at);
            if (end > at) {
                words.add(folded.substring(at, end));
            }
            at = end + 1;
        }
        return words;
    }
}

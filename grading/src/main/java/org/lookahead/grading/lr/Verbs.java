package org.lookahead.grading.lr;

import java.util.Set;
import org.lookahead.grading.reading.Words;
import org.lookahead.grammar.notation.Typography;

/** The words for an LR parser's actions, in lower case and without accents. */
public final class Verbs {
    public static final Set<String> SHIFT = Words.setOf("s sh shift shifts e emp empilha empilhar empilhe empilhou d"
            + " desloca deslocar desloque deslocamento t transfere transferir avanca avancar push");
    public static final Set<String> REDUCE =
            Words.setOf("r red reduce reduces reduction reduz reduzir reduza reduziu reducao");
    public static final Set<String> GOTO = Words.setOf("g go goto desvio desvia transicao va vai ir");

    /** Those that may stand between a verb and its state or production. */
    private static final Set<String> LINKS = Words.setOf("by to with using rule production state and go goto"
            + " e vai va ir desvio por pela com para usando regra producao estado");

    private Verbs() {}

    /** Where the argument starts after a verb that ends there: past spaces, a colon and words such as “by”. */
    public static int argumentStart(String text, int verbEnd) {
        int at = verbEnd;
        while (true) {
            at = Words.skipSpaces(text, text.startsWith(":", at) || text.startsWith("_", at) ? at + 1 : at);
            int end = Words.skipLetters(text, at);
            boolean isHead = Typography.arrowAt(text, Words.skipSpaces(text, end)) > 0;
            if (isHead || !text.startsWith(" ", end) || !LINKS.contains(Words.fold(text.substring(at, end)))) {
                return at;
            }
            at = end;
        }
    }
}

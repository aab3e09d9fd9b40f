package org.lookahead.grading.trace;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.lr.StateNames;
import org.lookahead.grading.lr.Verbs;
import org.lookahead.grading.reading.Productions;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grading.reading.Words;
import org.lookahead.grading.trace.WrittenAction.Verb;

/** Reads the action cell of a trace, in English or Portuguese. */
final class ActionReader {
    private static final int LONGEST_CELL = 1000;
    private static final Set<String> MATCH = Words.setOf("match matches matched matching casar casa casou case"
            + " casamento consome consumir consume reconhece reconhecer le ler read advance avanca avancar scan"
            + " terminal combina combinar emparelha");
    private static final Set<String> EXPAND = Words.setOf("expand expande expandir expansao derivar deriva derive"
            + " predict output saida imprime imprimir apply aplica aplicar usa usar use regra rule producao production"
            + " gera gerar generate substitui substituir replace p r");
    private static final Set<String> VAGUE = Words.setOf(
            "pop desempilha desempilhar push empilha empilhar remove remover start inicio initial inicial init");
    private static final Set<String> ENDINGS = Words.setOf("fim end done halt pronto");

    /** The {@code M[S, a] =} before an action that quotes its table. */
    private static final Pattern TABLE_CELL = Pattern.compile("\\p{L}{1,12}+ ?[\\[(].{3,80}?[\\])] ?= *+");

    private final Vocabulary vocabulary;
    private final Productions productions;
    private final boolean lr;

    ActionReader(Vocabulary vocabulary, boolean lr) {
        this.vocabulary = vocabulary;
        this.productions = new Productions(vocabulary);
        this.lr = lr;
    }

    /** Null if the text names no action. */
    @Nullable
    WrittenAction read(String text) {
        if (text.length() > LONGEST_CELL) {
            return null;
        }
        int verdictAt = -1;
        for (int at = 0; at < text.length(); at++) {
            boolean inWord = at > 0 && Character.isLetter(text.charAt(at - 1));
            if (!inWord && productions.startsAt(text, at) && !isVerdict(text, at)) {
                return application(text, at);
            }
            int end = inWord ? at : Words.skipLetters(text, at);
            if (end - at > 1) {
                String word = text.substring(at, end);
                boolean opens = at == 0;
                if ((Words.isError(word) && (opens || !vocabulary.owns(word))) || isNegation(word)) {
                    return WrittenAction.of(Verb.ERROR, "");
                }
                verdictAt = verdictAt < 0 && isAccept(word, opens && end == text.length()) ? at : verdictAt;
            }
        }
        if (verdictAt < 0) {
            return byVerb(text);
        }
        WrittenAction before = byVerb(withoutEndPunctuation(text.substring(0, verdictAt)));
        return before != null
                        && before.verb() == Verb.MATCH
                        && !before.argument().isEmpty()
                ? new WrittenAction(Verb.MATCH, null, before.argument(), true)
                : WrittenAction.ACCEPT;
    }

    /** “S → aceita” and “A → erro” name no production. */
    private boolean isVerdict(String text, int from) {
        int headEnd = vocabulary.symbolEnd(text, from, text.length());
        String body = text.substring(productions.afterArrow(text, headEnd)).strip();
        return body.length() > 2 && (Words.isAccept(body) || Words.isError(body)) && vocabulary.string(body) == null;
    }

    private boolean isAccept(String word, boolean alone) {
        return Words.isAccept(word) && (alone || vocabulary.string(word) == null);
    }

    private boolean isNegation(String word) {
        return word.length() == 3
                && (word.equalsIgnoreCase("not") || Words.fold(word).equals("nao"))
                && !vocabulary.owns(word);
    }

    /** What follows the production, such as a goto, is only working, unless it accepts. */
    private WrittenAction application(String text, int from) {
        Productions.Found found = productions.leading(text, from);
        boolean accepts = Column.words(text.substring(found.end())).stream().anyMatch(Words::isAccept);
        return new WrittenAction(Verb.APPLY, found.production(), "", accepts);
    }

    private @Nullable WrittenAction byVerb(String text) {
        if (vocabulary.isEmptyCell(text)) {
            return WrittenAction.OMITTED;
        }
        int verbEnd = Words.skipLetters(text, 0);
        String verb = Words.fold(text.substring(0, verbEnd));
        String argument = text.substring(Verbs.argumentStart(text, verbEnd));
        if (ENDINGS.contains(verb) && !vocabulary.owns(text)) {
            return WrittenAction.ACCEPT;
        }
        if (lr) {
            if (Verbs.REDUCE.contains(verb)) {
                return WrittenAction.of(Verb.APPLY, number(argument));
            }
            if (Verbs.SHIFT.contains(verb) || Verbs.GOTO.contains(verb)) {
                return WrittenAction.of(Verbs.SHIFT.contains(verb) ? Verb.SHIFT : Verb.GOTO, argument);
            }
            if (verb.length() == 2
                    && Verbs.SHIFT.contains(verb.substring(0, 1))
                    && Character.isUpperCase(text.charAt(1))) {
                return WrittenAction.of(Verb.SHIFT, text.substring(1));
            }
        } else if (MATCH.contains(verb)) {
            String terminal = unwrapped(argument);
            return vocabulary.symbol(terminal) == vocabulary.grammar().end()
                    ? WrittenAction.ACCEPT
                    : WrittenAction.of(Verb.MATCH, vocabulary.symbol(terminal) >= 0 ? terminal : "");
        } else if (EXPAND.contains(verb)
                && (verb.length() > 1 || !number(argument).isEmpty())) {
            return WrittenAction.of(Verb.APPLY, number(argument));
        }
        return VAGUE.contains(verb) ? WrittenAction.OMITTED : bare(text);
    }

    private @Nullable WrittenAction bare(String text) {
        Matcher cell = TABLE_CELL.matcher(text);
        if (cell.lookingAt()) {
            return byVerb(text.substring(cell.end()));
        }
        if (!lr && vocabulary.string(text) != null) {
            return WrittenAction.of(Verb.BARE, text);
        }
        String inner = unwrapped(text);
        return StateNames.numberedEnd(inner, 0) == inner.length() ? WrittenAction.of(Verb.BARE, inner) : null;
    }

    private static String number(String argument) {
        int start = argument.startsWith("(") || argument.startsWith("#") ? 1 : 0;
        return argument.substring(start, Words.skipDigits(argument, start));
    }

    private static String unwrapped(String text) {
        boolean wrapped = text.length() > 2 && text.startsWith("(") && text.endsWith(")");
        return wrapped ? text.substring(1, text.length() - 1).strip() : text;
    }

    private String withoutEndPunctuation(String text) {
        int end = text.length();
        while (end > 0 && " ,;:→⇒->=(".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }
}

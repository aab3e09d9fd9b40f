package org.lookahead.grading.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.reading.Words;
import org.lookahead.grammar.Method;

/**
 * Finds the yes or no in a line of English or Portuguese. Only a clause that is nothing but a verdict, or one that says
 * the grammar is or is not in the class asked about, counts: "não há conflitos" and "no estado 2" are no verdicts.
 */
final class Verdicts {
    private static final Pattern CLASS_NAME =
            Pattern.compile("\\b(?:ll|lr|slr|lalr|clr)(?: ?\\( ?[0-9k] ?\\)|[ -]?[0-9]\\b)");
    private static final Pattern TOKEN = Pattern.compile("\\( ?x ?\\)|\\[ ?x ?]|\\( *\\)|\\[ *]|[\\p{L}\\d']+|\\S");
    private static final Map<String, String> SAME_CLASS = Map.of("slr", "slr1", "lalr", "lalr1", "clr1", "lr1");
    private static final Set<String> CLASSES = Words.setOf("ll0 ll1 ll2 ll3 llk lr0 lr1 lr2 lrk slr1 lalr1");
    private static final Set<String> YES =
            Words.setOf("sim yes yeah yep true verdadeiro verdadeira verdade correto certo afirmativo ✓ ✔ ✅");
    private static final Set<String> NO =
            Words.setOf("nao no not nope false falso falsa errado negativo ñ nem nor neither never nunca non ✗ ✘ ❌");
    private static final Set<String> COPULAS =
            Words.setOf("e eh is it's ser be sendo being pertence belongs continua satisfaz");
    private static final Set<String> FILLERS = Words.setOf(
            "a o ela essa esta it this the an uma grammar gramatica g resposta answer r eu i acho creio think acredito"
                    + " que claro course of de do da tipo classe class in to tambem also ainda still pode can does"
                    + " considerada considered realmente indeed really certamente definitely sim yes dada given");
    private static final Set<String> BREAKS = Words.setOf(
            "mas porem but however logo portanto entao assim so therefore thus hence pois porque because since as"
                    + " ja visto devido due conclui concluimos");
    private static final Set<String> CONDITIONS =
            Words.setOf("se if quando when para fosse seria would were whether unless caso toda every only somente");
    private static final Set<String> THINGS = Words.setOf(
            "conflict conflicts conflito conflitos table tabela item items itens automaton state states parser");
    private static final Set<String> SENTENCE_OPENERS = Words.setOf("a o ela it it's the there this");

    private final String asked;

    Verdicts(Method method) {
        this.asked = method.code();
    }

    /** The line's verdicts in their order, true for yes. */
    List<Boolean> in(String line) {
        List<String> tokens = tokens(line);
        List<Boolean> verdicts = new ArrayList<>();
        List<String> clause = new ArrayList<>();
        boolean unticked = false;
        for (String token : tokens) {
            if (isWord(token) && !BREAKS.contains(token)) {
                clause.add(token);
                continue;
            }
            if (!unticked && !token.equals("?")) {
                judge(clause, verdicts);
            }
            clause.clear();
            unticked = token.length() > 1 && !isWord(token) && !token.contains("x");
        }
        return verdicts.isEmpty() ? initial(tokens) : verdicts;
    }

    private static boolean isWord(String token) {
        return Character.isLetterOrDigit(token.codePointAt(0)) || YES.contains(token) || NO.contains(token);
    }

    private static List<String> tokens(String line) {
        String text = CLASS_NAME
                .matcher(Words.fold(line.replace("ñ", "não")))
                .replaceAll(name -> name.group().replaceAll("[ ()-]", ""))
                .replace("can't", "can not")
                .replace("cannot", "can not")
                .replace("n't", " not");
        List<String> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text + " ."); token.find(); ) {
            if (!token.group().equals("-")
                    || tokens.isEmpty()
                    || !tokens.get(tokens.size() - 1).equals("non")) {
                tokens.add(SAME_CLASS.getOrDefault(token.group(), token.group()));
            }
        }
        return tokens;
    }

    /** S, N, Y, V or F counts only as a whole line, since each may be a symbol of the grammar. */
    private static List<Boolean> initial(List<String> tokens) {
        List<String> words = tokens.stream().filter(Verdicts::isWord).toList();
        boolean initial = words.size() == 1 && words.get(0).length() == 1 && "syvtnf".contains(words.get(0));
        return initial ? List.of("syvt".contains(words.get(0))) : List.of();
    }

    private void judge(List<String> clause, List<Boolean> verdicts) {
        Boolean plain = plain(clause);
        if (plain != null) {
            verdicts.add(plain);
        }
        if (clause.size() == 3 && (clause.get(1).equals("ou") || clause.get(1).equals("or"))) {
            judge(clause.subList(0, 1), verdicts);
            judge(clause.subList(2, 3), verdicts);
        }
        int mention = clause.indexOf(asked);
        Boolean claim = (mention < 0 || isConditional(clause, mention)) ? null : claim(clause, mention);
        if (claim != null) {
            verdicts.add(claim);
        }
    }

    private static @Nullable Boolean plain(List<String> clause) {
        if (clause.isEmpty()) {
            return null;
        }
        boolean opener = clause.size() > 1 && SENTENCE_OPENERS.contains(clause.get(1));
        if (Set.of("sim", "yes").contains(clause.get(0)) && !clause.contains("ou") && !clause.contains("or")) {
            return true;
        }
        if (opener && (clause.get(0).equals("nao") || clause.get(0).equals("no"))) {
            return false;
        }
        boolean yes = false;
        boolean no = false;
        for (String word : clause) {
            no |= NO.contains(word);
            yes |= YES.contains(word) || (COPULAS.contains(word) && !isLoneLetter(word, clause));
            if (!NO.contains(word) && !YES.contains(word) && !COPULAS.contains(word) && !FILLERS.contains(word)) {
                return null;
            }
        }
        boolean leadIn = clause.contains("resposta") || clause.contains("answer");
        if (no) {
            return false;
        }
        return (yes && (!leadIn || clause.stream().anyMatch(YES::contains))) ? true : null;
    }

    /** "é" loses its accent in folding, and is then also "and" or a symbol. */
    private static boolean isLoneLetter(String word, List<String> clause) {
        return word.equals("e") && !clause.contains("ela") && !clause.contains("gramatica");
    }

    private static boolean isConditional(List<String> clause, int mention) {
        return clause.subList(0, mention).stream().anyMatch(CONDITIONS::contains)
                || (mention + 1 < clause.size()
                        && !clause.get(mention + 1).equals("para")
                        && CONDITIONS.contains(clause.get(mention + 1)));
    }

    /** Walks back from the class's name to the verb and any negation before it. */
    private static @Nullable Boolean claim(List<String> clause, int mention) {
        if (mention + 1 < clause.size() && THINGS.contains(clause.get(mention + 1))) {
            return null;
        }
        boolean verb = false;
        boolean listed = false;
        for (int at = mention - 1; at >= 0; at--) {
            String word = clause.get(at);
            if (NO.contains(word)) {
                return (word.equals("no") && at > 0) ? null : false;
            }
            verb |= COPULAS.contains(word);
            listed |= word.equals("or") || word.equals("ou") || word.equals("and");
            boolean passes = COPULAS.contains(word) || FILLERS.contains(word) || (listed && !verb);
            if (!passes || (CLASSES.contains(word) && !listed)) {
                break;
            }
        }
        return verb ? true : null;
    }
}

package org.lookahead.grading.grammars;

import static org.lookahead.grading.grammars.Phrases.GRAMMARS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lookahead.grading.marking.ReadingNotes;
import org.lookahead.grading.reading.Remarks;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grammar.text.Message;

/**
 * Rewrites what could only be read as a terminal that the exercise does not have, and so would make any grammar wrong:
 * other signs for a prime, a bar or ε, a word processor's capital, a remark.
 */
final class Respelling {
    private static final Pattern PRIME_OUTSIDE = Pattern.compile("(<[^<>]{1,80}+)>('++)");
    private static final Pattern PRIMED_HEAD = Pattern.compile("\\s*+<[^<>]{1,80}+>'++\\s*+(?:→|->|::=)");
    private static final Pattern NAMED_BY_SIGN =
            Pattern.compile("\\s*+(\\p{Lu}_?+(\\p{Punct}))\\s*+(?:→|->|::=)\\s*+\\2\\s*+");
    private static final Pattern SIGNED = Pattern.compile("\\p{Lu}_?+\\p{Punct}");
    private static final Pattern TWO_WORDS =
            Pattern.compile("[^|→>=\\s]\\s++\\([^()]*\\p{L}{2} \\p{L}[^()]*+\\)\\s*+$");
    private static final int LONGEST_LINE = 2_000;
    private static final Pattern BAR = Pattern.compile("(?<![/*])/(?![/*])|(?<=\\s)(?:ou|or)(?=\\s)");
    private static final Pattern LONE_EPSILON = Pattern.compile("(→|->|::=|\\|)\\s*+(e|£|∅|empty)\\s*+(?=\\||$)");
    private static final Pattern CAPITALISED = Pattern.compile("(?<![\\p{L}\\d_<'\"])\\p{Lu}\\p{L}++");

    private final Vocabulary vocabulary;
    private final ReadingNotes notes;
    private final Set<String> heads = new HashSet<>();

    private Respelling(Vocabulary vocabulary, ReadingNotes notes) {
        this.vocabulary = vocabulary;
        this.notes = notes;
    }

    /** @param lines the student's, blank ones included */
    static List<String> of(List<String> lines, Vocabulary vocabulary, ReadingNotes notes) {
        Respelling respelling = new Respelling(vocabulary, notes);
        boolean primesOutside =
                lines.stream().anyMatch(line -> PRIMED_HEAD.matcher(line).lookingAt());
        List<String> plain = new ArrayList<>(lines.size());
        for (String line : lines) {
            String primed = vocabulary.uses('`') ? line : line.replace('`', '\'');
            plain.add(primesOutside ? PRIME_OUTSIDE.matcher(primed).replaceAll("$1$2>") : primed);
        }
        bracketSignedNames(plain);
        plain.stream().map(Drafts::head).filter(Objects::nonNull).forEach(respelling.heads::add);
        for (int index = 0; index < plain.size(); index++) {
            String line = plain.get(index);
            if (line.length() <= LONGEST_LINE
                    && (Drafts.head(line) != null || line.strip().startsWith("|"))) {
                plain.set(index, respelling.rule(line, index + 1));
            }
        }
        return plain;
    }

    /** Chomsky normal form names a nonterminal after its terminal, {@code C+ → +}, and only brackets hold that. */
    private static void bracketSignedNames(List<String> lines) {
        Set<String> names = new HashSet<>();
        for (String line : lines) {
            Matcher rule = NAMED_BY_SIGN.matcher(line);
            if (rule.matches() && "<>|'".indexOf(rule.group(2).charAt(0)) < 0) {
                names.add(rule.group(1));
            }
        }
        if (!names.isEmpty()) {
            lines.replaceAll(line -> SIGNED.matcher(line)
                    .replaceAll(name -> names.contains(name.group()) ? " <$0> " : "$0")
                    .strip());
        }
    }

    private String rule(String line, int number) {
        // Where parentheses are terminals, one word between them may be a forgotten nonterminal.
        boolean remarked = !vocabulary.uses('(') || TWO_WORDS.matcher(line).find();
        String rule = remarked ? Remarks.withoutBracketed(line.stripTrailing(), this::isProse) : line;
        rule = BAR.matcher(rule).replaceAll(bar -> isForeign(bar.group()) && !vocabulary.uses('/') ? "|" : "$0");
        rule = LONE_EPSILON.matcher(rule).replaceAll(body -> isForeign(body.group(2)) ? "$1 ε " : "$0");
        rule = CAPITALISED.matcher(rule).replaceAll(word -> asTerminal(word.group()));
        if (!rule.strip().equals(line.strip())) {
            notes.ambiguous(
                    number,
                    line,
                    Message.verbatim("“" + ReadingNotes.quote(rule) + "”"),
                    GRAMMARS.say("reading.literal"));
        }
        return rule;
    }

    /** {@code Id} or {@code ID} for {@code id}, unless its capitals are the answer's own nonterminals. */
    private String asTerminal(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        boolean terminal = !vocabulary.owns(word)
                && vocabulary.grammar().terminals().contains(lower)
                && heads.stream().noneMatch(word::startsWith);
        return terminal ? lower : word;
    }

    private boolean isForeign(String text) {
        return vocabulary.string(text) == null && !heads.contains(text);
    }

    private boolean isProse(String word) {
        return vocabulary.string(word) == null
                && word.chars().skip(1).allMatch(Character::isLowerCase)
                && heads.stream().noneMatch(head -> head.contains(word));
    }
}

package org.lookahead.grading.reading;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the reason or comment that a student has put after a value. */
public final class Remarks {
    private static final int LONGEST_TEXT = 2_000;
    private static final Pattern OPENING =
            Pattern.compile("(?iu)[,;]?\\s(pois|porque|já que|pela|pelo|because|since|//|--|<-|←)\\s");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}+");

    private Remarks() {}

    /** The text before its remark; all of it if it has none. */
    public static String without(String text, Vocabulary vocabulary) {
        if (text.length() > LONGEST_TEXT) {
            return text;
        }
        String value = withoutBracketed(text.strip(), word -> vocabulary.string(word) == null);
        for (Matcher opening = OPENING.matcher(value); opening.find(); ) {
            if (vocabulary.string(opening.group(1)) == null) {
                return value.substring(0, opening.start()).strip();
            }
        }
        return value;
    }

    /** The text before a closing remark in parentheses, which one word of prose tells from symbols. */
    public static String withoutBracketed(String text, Predicate<String> isProse) {
        int open = text.endsWith(")") ? text.length() - 1 : 0;
        for (int depth = 1; depth > 0 && open > 0; ) {
            char before = text.charAt(--open);
            depth += before == ')' ? 1 : before == '(' ? -1 : 0;
        }
        boolean remark = open > 0
                && text.charAt(open - 1) <= ' '
                && WORD.matcher(text.substring(open)).results().anyMatch(word -> isProse.test(word.group()));
        return remark ? text.substring(0, open).strip() : text;
    }
}

package org.lookahead.grading.marking;

import static org.lookahead.grading.marking.Phrases.MARKING;

import java.util.List;
import org.lookahead.grammar.text.Message;

/** What a reader tells the student about their text. It costs no marks, and a dry run shows it. Lines count from 1. */
public final class ReadingNotes {
    private static final int MOST_NOTES = 20;
    private static final int LONGEST_QUOTE = 80;

    private final Comments notes = new Comments(MOST_NOTES);

    /**
     * Text that was left out of the marking.
     *
     * @param advice a sentence on what was wrong or what form is expected
     */
    public void unreadable(int line, String text, Message advice) {
        note(Mistake.UNREADABLE, line, MARKING.say("unreadable", line, quote(text), advice));
    }

    /** Text with two readings, of which the first was taken. */
    public void ambiguous(int line, String text, Message taken, Message other) {
        note(Mistake.AMBIGUOUS, line, MARKING.say("ambiguous", line, quote(text), taken, other));
    }

    private void note(Mistake kind, int line, Message message) {
        // A note only repeats the student's own text, so it can serve as its own hint.
        notes.add(() -> Comment.of(kind, MARKING.say("at.line", line), message).hinting(message));
    }

    /** The student's text, cut short enough to stand in a sentence. */
    public static String quote(String text) {
        String plain = text.strip().replace('\t', ' ');
        if (plain.codePointCount(0, plain.length()) <= LONGEST_QUOTE) {
            return plain;
        }
        return plain.substring(0, plain.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }

    public List<Comment> comments() {
        return notes.toList();
    }

    /** The notes on an answer of which nothing was read, which must never be left without an explanation. */
    public List<Comment> commentsOnUnreadable() {
        List<Comment> comments = comments();
        return comments.isEmpty()
                ? List.of(Comment.of(Mistake.UNREADABLE, MARKING.say("at.answer"), MARKING.say("hint.unreadable")))
                : comments;
    }
}

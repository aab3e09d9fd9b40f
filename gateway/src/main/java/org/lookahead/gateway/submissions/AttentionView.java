package org.lookahead.gateway.submissions;

import org.jspecify.annotations.Nullable;
import org.lookahead.grammar.text.Language;
import org.lookahead.grammar.text.Message;

/** Why a submission waits for staff, in words. */
public record AttentionView(Attention code, String message) {
    public static @Nullable AttentionView of(Submission submission, Language language) {
        Attention attention = submission.attention;
        if (attention == null) {
            return null;
        }
        Message reason = switch (attention) {
            case UNREADABLE_ANSWER ->
                Answers.PHRASES.say(
                        "unreadable-answer",
                        String.join(", ", submission.markSheet().unreadable()));
            case UNREADABLE_FILE -> Message.verbatim(String.valueOf(submission.fileProblem));
            case NOT_MARKED -> Answers.PHRASES.say("not-marked");
        };
        return new AttentionView(attention, reason.in(language));
    }
}

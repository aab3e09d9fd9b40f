package org.lookahead.gateway.submissions;

import java.util.List;
import java.util.Map;
import org.lookahead.grading.MarkedQuestion;
import org.lookahead.grading.MarkedQuestion.Status;
import org.lookahead.grading.Scores;
import org.lookahead.messages.results.SheetResult;

/** A submission's automatic marks, with the scores that staff have put in their place. */
public record MarkSheet(List<MarkedQuestion> automatic, Map<String, Double> byStaff) {
    public static List<MarkedQuestion> questionsOf(SheetResult result) {
        return result.exercises().stream()
                .flatMap(exercise -> exercise.questions().stream())
                .toList();
    }

    /** The marks that count. */
    public List<MarkedQuestion> questions() {
        return automatic.stream().map(this::counted).toList();
    }

    double score() {
        return Scores.total(questions(), MarkedQuestion::score);
    }

    double maxScore() {
        return Scores.total(automatic, MarkedQuestion::maxScore);
    }

    List<String> unreadable() {
        return unreadableQuestions().stream().map(MarkedQuestion::id).toList();
    }

    double unreadablePoints() {
        return Scores.total(unreadableQuestions(), MarkedQuestion::maxScore);
    }

    private List<MarkedQuestion> unreadableQuestions() {
        return questions().stream()
                .filter(question -> question.status() == Status.UNREADABLE)
                .toList();
    }

    private MarkedQuestion counted(MarkedQuestion question) {
        Double given = byStaff.get(question.id());
        if (given == null) {
            return question;
        }
        // A correction may since have made the question worth less.
        double score = Math.min(given, question.maxScore());
        Status status = score >= question.maxScore() ? Status.CORRECT : score > 0 ? Status.PARTIAL : Status.WRONG;
        return new MarkedQuestion(question.id(), status, score, question.maxScore(), question.feedback(), null, null);
    }
}

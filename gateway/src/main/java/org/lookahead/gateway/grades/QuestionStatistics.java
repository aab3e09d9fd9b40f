package org.lookahead.gateway.grades;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.Feedback;
import org.lookahead.grading.MarkedQuestion;
import org.lookahead.grading.MarkedQuestion.Status;
import org.lookahead.grading.Question;

/**
 * How a class did on one question.
 *
 * @param mean of the answers that could be read
 * @param cells where they went wrong, commonest first
 */
record QuestionStatistics(
        String id,
        double maxScore,
        @Nullable Double mean,
        int correct,
        int partial,
        int wrong,
        int blank,
        int unreadable,
        List<WrongCell> cells) {

    record WrongCell(String row, @Nullable String column, int count) {}

    static QuestionStatistics of(Question question, List<MarkedQuestion> all) {
        List<MarkedQuestion> marks =
                all.stream().filter(mark -> mark.id().equals(question.id())).toList();
        List<Feedback.Cell> wrongCells = marks.stream()
                .flatMap(mark -> CommonMistake.mistakesOf(mark)
                        .map(Feedback::cell)
                        .filter(Objects::nonNull)
                        .map(cell -> new Feedback.Cell(
                                Objects.requireNonNullElse(cell.keyRow(), cell.row()), cell.column(), null))
                        .distinct())
                .toList();
        return new QuestionStatistics(
                question.id(),
                question.maxScore(),
                Statistics.mean(marks.stream()
                        .filter(mark -> mark.status() != Status.UNREADABLE)
                        .map(MarkedQuestion::score)
                        .toList()),
                count(marks, Status.CORRECT),
                count(marks, Status.PARTIAL),
                count(marks, Status.WRONG),
                count(marks, Status.BLANK),
                count(marks, Status.UNREADABLE),
                Frequency.of(wrongCells).stream()
                        .map(cell ->
                                new WrongCell(cell.value().row(), cell.value().column(), cell.count()))
                        .toList());
    }

    private static int count(List<MarkedQuestion> marks, Status status) {
        return (int) marks.stream().filter(mark -> mark.status() == status).count();
    }
}

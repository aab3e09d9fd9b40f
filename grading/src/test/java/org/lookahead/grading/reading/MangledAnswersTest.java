package org.lookahead.grading.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lookahead.grading.Quiz.question;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lookahead.grading.MarkedQuestion;
import org.lookahead.grading.Order;
import org.lookahead.grading.QuestionType;
import org.lookahead.grading.Quiz;
import org.lookahead.grammar.Grammar;
import org.lookahead.grammar.Grammars;
import org.lookahead.grammar.Method;
import org.lookahead.grammar.transform.Operation;

/** No text throws or hangs the readers of LR tables, items, traces, derivations and grammars. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MangledAnswersTest {
    private static final int LARGEST_ANSWER = 256 * 1024;
    private static final List<String> PIECES = List.of(
            ("\t~\n~ ~  ~,~;~|~/~{~}~[~]~(~)~'~\"~·~.~→~->~⇒~=~$~ε~0~1~99999999999~I3~s~r~e2~r1~acc~goto(~a~S~L~-~:~\\~\\\\~&~**~`"
                            + "~<td>~<tr>~<table>~</p>~<br>~&#0;~\\begin{tabular}{~\\multicolumn{9}{c}{~match ~M[0,a]=~\ud83d~\0~İ")
                    .split("~", -1));
    private static final List<Grammar> GRAMMARS =
            List.of(Grammars.of("S -> a L | ( S )", "L -> , S | 0 | ε"), Grammars.of("S -> a L", "L -> b S | ε"));

    private final Random random = new Random(9);

    static Stream<Quiz> quizzes() {
        return GRAMMARS.stream().flatMap(grammar -> {
            String input = grammar.terminals().contains(",") ? "(a,a0)" : "aba";
            return Stream.of(
                            question(QuestionType.TABLE, Method.SLR1),
                            question(QuestionType.ITEMS, Method.LR1),
                            Quiz.trace(Method.LL1, input),
                            Quiz.trace(Method.LALR1, input),
                            Quiz.derivation(Order.RIGHTMOST, input),
                            Quiz.transform(Operation.REMOVE_EPSILON))
                    .map(question -> Quiz.of(grammar, question));
        });
    }

    @ParameterizedTest
    @MethodSource("quizzes")
    void damagedModelAnswersAreMarked(Quiz quiz) {
        for (int round = Integer.getInteger("rounds", 150); round > 0; round--) {
            StringBuilder text = new StringBuilder(quiz.solution().replace("\t", piece(4)));
            for (int edits = random.nextInt(8); edits >= 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(6)),
                        random.nextBoolean() ? piece(PIECES.size()) : "");
            }
            assertMarked(quiz, text.toString());
            quiz.read(text.toString());
        }
    }

    @ParameterizedTest
    @MethodSource("quizzes")
    void theLargestAnswersAreMarked(Quiz quiz) {
        for (int round = Integer.getInteger("large", 2); round > 0; round--) {
            String unit = round % 2 == 0 ? quiz.solution() + piece(4) : piece(PIECES.size()) + piece(PIECES.size());
            assertMarked(quiz, quiz.solution() + unit.repeat(LARGEST_ANSWER / unit.length()));
        }
    }

    private String piece(int among) {
        return PIECES.get(random.nextInt(among));
    }

    private static void assertMarked(Quiz quiz, String answer) {
        MarkedQuestion marked = quiz.markInPortuguese(answer);
        assertThat(marked.score()).isBetween(0.0, 1.0);
        if (marked.score() < 1 && marked.status() != MarkedQuestion.Status.BLANK) {
            assertThat(marked.feedback()).as(answer).isNotEmpty();
        }
    }
}

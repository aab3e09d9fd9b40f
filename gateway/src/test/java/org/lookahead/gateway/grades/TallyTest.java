package org.lookahead.gateway.grades;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.lookahead.gateway.assignments.Definition.Keep;
import org.lookahead.gateway.submissions.Attempt;
import org.lookahead.gateway.submissions.Attention;

class TallyTest {
    @Test
    void theLastAttemptIsTheLatestInTimeNotTheLatestImported() {
        Attempt later = attempt(1, 200, 1, 0, false);

        assertThat(Tally.choose(List.of(later, attempt(2, 100, 4, 0, false)), Keep.LAST))
                .contains(later);
    }

    @Test
    void theBestAttemptIsJudgedAfterItsPenalty() {
        Attempt onTime = attempt(1, 1, 3, 0, false);

        assertThat(Tally.choose(List.of(onTime, attempt(2, 2, 4, 0, true)), Keep.BEST))
                .contains(onTime);
    }

    /** The reference tries the least and the most that staff could give each doubtful attempt. */
    @Test
    void aGradeIsHeldExactlyWhenALookByStaffCouldChangeIt() {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            List<Attempt> attempts = new ArrayList<>();
            double least = 0;
            double settled = -1;
            double most = 0;
            for (int number = 1 + random.nextInt(4); number > 0; number--) {
                int score = random.nextInt(5);
                int undecided = random.nextInt(3) == 0 ? random.nextInt(5 - score) : 0;
                boolean late = random.nextBoolean();
                attempts.add(attempt(number, number, score, undecided, late));
                double kept = late ? 0.5 : 1;
                least = Math.max(least, score * kept);
                most = Math.max(most, (score + undecided) * kept);
                settled = undecided == 0 ? Math.max(settled, score * kept) : settled;
            }

            Attempt chosen = Tally.choose(attempts, Keep.BEST).orElseThrow();

            assertThat(chosen.attention() != null).as("%s", attempts).isEqualTo(most > settled);
            if (chosen.attention() == null) {
                assertThat(chosen.score()).isEqualTo(least).isEqualTo(most);
            }
        }
    }

    private static Attempt attempt(int number, int second, double score, double undecided, boolean late) {
        UUID id = new UUID(0, number);
        Attention attention = undecided > 0 ? Attention.UNREADABLE_ANSWER : null;
        return new Attempt(id, id, number, Instant.ofEpochSecond(second), score, 4, undecided, late, 0.5, attention);
    }
}

package org.lookahead.gateway.submissions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.lookahead.gateway.assignments.Opened;
import org.lookahead.gateway.database.Sql;
import org.lookahead.gateway.http.StorableText;
import org.lookahead.gateway.jobs.JobOrigin;
import org.lookahead.gateway.jobs.Jobs;
import org.lookahead.gateway.jobs.SubmittedBatch;
import org.lookahead.gateway.people.JobOwners;
import org.lookahead.grammar.text.Language;

/** Takes in a class's work at once. Staff vouch for it, so closing times and attempt limits do not apply. */
@ApplicationScoped
public class BulkIntake {
    private final Sql sql;
    private final Jobs jobs;
    private final Standings standings;
    private final Answers answers;
    private final OriginalFiles files;

    BulkIntake(Sql sql, Jobs jobs, Standings standings, Answers answers, OriginalFiles files) {
        this.sql = sql;
        this.jobs = jobs;
        this.standings = standings;
        this.answers = answers;
        this.files = files;
    }

    private record Print(UUID memberId, String fingerprint) {}

    /** Records the work that is new, as each student's next attempts in the order given, and queues it as one batch. */
    @Transactional
    public Recorded record(Opened opened, Language language, List<Imported> work) {
        Map<UUID, Standing> locked = new HashMap<>();
        standings
                .lock(
                        opened.id(),
                        work.stream().map(Imported::memberId).distinct().toList())
                .forEach(standing -> locked.put(standing.memberId, standing));
        Set<Print> known = new HashSet<>(
                sql.list("""
                select member_id, fingerprint from submission join standing on standing.id = standing_id
                where assignment_id = ? and fingerprint is not null""", row -> new Print(Sql.uuid(row, "member_id"), row.getString("fingerprint")), opened.id()));
        List<Imported> fresh = work.stream()
                .filter(each -> known.add(new Print(each.memberId(), each.fingerprint())))
                .map(each -> withinLimits(each, language))
                .toList();
        SubmittedBatch batch = jobs.submitBatch(
                fresh.stream()
                        .map(each -> opened.definition().marking(each.answers()))
                        .toList(),
                new JobOrigin(JobOwners.course(opened.courseId()), language, Submission.FEATURE));

        Map<UUID, List<Original>> originals = new LinkedHashMap<>();
        for (int i = 0; i < fresh.size(); i++) {
            Imported each = fresh.get(i);
            UUID id = batch.jobs().get(i);
            store(id, each, Objects.requireNonNull(locked.get(each.memberId())), opened, language);
            originals.put(id, each.files());
        }
        Submission.flush();
        files.keep(originals);
        return new Recorded(batch.id(), fresh.size(), work.size() - fresh.size());
    }

    private static void store(UUID id, Imported work, Standing standing, Opened opened, Language language) {
        standing.attemptsUsed++;
        Submission submission = Submission.queued(id, standing.id, standing.attemptsUsed, work.answers(), language);
        submission.importedBy = opened.seat().personId();
        submission.fingerprint = work.fingerprint();
        submission.fileProblem = work.needsHuman();
        submission.lmsLate = (work.late() == null && work.submitted() == null) ? Boolean.FALSE : work.late();
        submission.receivedAt(
                Objects.requireNonNullElseGet(work.submitted(), Instant::now),
                opened.assignment(),
                standing.termsIn(opened.definition()));
        submission.persist();
    }

    /** One student's oversized answer goes to staff and does not stop the class. */
    private Imported withinLimits(Imported work, Language language) {
        Map<String, String> kept = new LinkedHashMap<>();
        StringBuilder problems = new StringBuilder(Objects.requireNonNullElse(work.needsHuman(), ""));
        work.answers().forEach((id, answer) -> {
            String text = StorableText.of(answer);
            if (answers.fits(text)) {
                kept.put(id, text);
            } else {
                problems.append(' ')
                        .append(Answers.PHRASES.say("answer-too-large", id).in(language));
            }
        });
        String problem =
                problems.isEmpty() ? null : StorableText.of(problems.toString().strip());
        return new Imported(
                work.memberId(), kept, work.submitted(), work.late(), work.fingerprint(), work.files(), problem);
    }
}

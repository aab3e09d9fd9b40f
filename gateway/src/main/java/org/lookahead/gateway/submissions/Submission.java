package org.lookahead.gateway.submissions;

import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.assignments.Assignment;
import org.lookahead.gateway.assignments.Terms;
import org.lookahead.gateway.database.StoredJson;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.grading.MarkedQuestion;
import org.lookahead.grammar.text.Language;
import org.lookahead.messages.JobStatus;

/** One attempt: the answers as they were handed in, and what has been made of them. */
@Entity
public class Submission extends PanacheEntityBase {
    /** Names the jobs that first mark submissions. Each has its submission's id. */
    public static final String FEATURE = "submission";

    private static final TypeReference<Map<String, String>> ANSWERS = new TypeReference<>() {};
    private static final TypeReference<List<MarkedQuestion>> MARKS = new TypeReference<>() {};
    private static final TypeReference<Map<String, Double>> SCORES = new TypeReference<>() {};

    @Id
    public UUID id;

    public UUID standingId;
    public int attempt;
    public Instant submitted;

    @Enumerated(EnumType.STRING)
    public Language language;

    @Column(updatable = false)
    String answers;

    public @Nullable UUID importedBy;
    public @Nullable String fingerprint;

    /** The LMS's own word on lateness, which stands in for a time that we were not told. */
    @Nullable
    Boolean lmsLate;

    @Nullable
    String fileProblem;

    /** That of the assignment when this was last marked. */
    public int revision;

    public boolean late;
    double latePenalty;

    @Enumerated(EnumType.STRING)
    public JobStatus status;

    @Nullable
    String marks;

    @Nullable
    String staffScores;

    public @Nullable String staffComment;
    boolean reviewed;

    // These follow from the rest. They are stored so that a grade can be worked out without reading any JSON.
    double score;
    double maxScore;
    double undecided;

    @Enumerated(EnumType.STRING)
    public @Nullable Attention attention;

    /** What is needed to mark a submission again. */
    public record Work(UUID id, String answers, Language language) {
        public Map<String, String> readAnswers() {
            return StoredJson.read(answers, ANSWERS);
        }
    }

    public static List<Work> workIn(UUID assignmentId) {
        return getSession()
                .createSelectionQuery("""
                        select id, answers, language from Submission
                        where standingId in (select s.id from Standing s where s.assignmentId = :id) order by id""", Work.class)
                .setParameter("id", assignmentId)
                .getResultList();
    }

    public static Submission named(UUID id) {
        return Submission.<Submission>findByIdOptional(id).orElseThrow(HttpProblem::notFound);
    }

    public static List<Submission> withIds(Collection<UUID> ids) {
        return getSession()
                .createNativeQuery("select * from submission where id = any(?1)", Submission.class)
                .setParameter(1, ids.toArray(UUID[]::new))
                .getResultList();
    }

    static Submission queued(UUID id, UUID standingId, int attempt, Map<String, String> answers, Language language) {
        Submission submission = new Submission();
        submission.id = id;
        submission.standingId = standingId;
        submission.attempt = attempt;
        submission.answers = StoredJson.write(answers);
        submission.language = language;
        submission.status = JobStatus.QUEUED;
        return submission;
    }

    void receivedAt(Instant time, Assignment assignment, Terms terms) {
        submitted = time.truncatedTo(ChronoUnit.MICROS);
        follow(assignment, terms);
    }

    /** Comes under the assignment's present rules. */
    public void follow(Assignment assignment, Terms terms) {
        revision = assignment.revision();
        maxScore = assignment.definition().maxScore();
        latePenalty = assignment.definition().latePenalty();
        judgeLateness(terms);
    }

    public void judgeLateness(Terms terms) {
        late = lmsLate == null ? terms.isLate(submitted) : lmsLate;
    }

    /** Takes a job's marks. Staff's scores stay, but their look does not cover an answer that is newly unreadable. */
    public void mark(List<MarkedQuestion> questions) {
        List<String> seen = markSheet().unreadable();
        MarkSheet sheet = new MarkSheet(questions, scoresByStaff());
        reviewed = reviewed && seen.containsAll(sheet.unreadable());
        status = JobStatus.DONE;
        marks = StoredJson.write(questions);
        addUp(sheet);
    }

    /** Records that its job ended without marks. */
    public void fail(JobStatus outcome) {
        status = outcome;
        undecided = maxScore;
        attention = Attention.NOT_MARKED;
    }

    public void review(Map<String, Double> scores, @Nullable String comment) {
        reviewed = true;
        staffScores = StoredJson.write(scores);
        staffComment = comment;
        addUp(markSheet());
    }

    public Map<String, String> readAnswers() {
        return StoredJson.read(answers, ANSWERS);
    }

    public MarkSheet markSheet() {
        return new MarkSheet(marks == null ? List.of() : StoredJson.read(marks, MARKS), scoresByStaff());
    }

    public Attempt asAttempt() {
        return new Attempt(
                id, standingId, attempt, submitted, score, maxScore, undecided, late, latePenalty, attention);
    }

    private Map<String, Double> scoresByStaff() {
        return staffScores == null ? Map.of() : StoredJson.read(staffScores, SCORES);
    }

    private void addUp(MarkSheet sheet) {
        score = sheet.score();
        maxScore = sheet.maxScore();
        if (!reviewed && fileProblem != null) {
            attention = Attention.UNREADABLE_FILE;
            undecided = maxScore - score;
        } else if (!reviewed && !sheet.unreadable().isEmpty()) {
            attention = Attention.UNREADABLE_ANSWER;
            undecided = sheet.unreadablePoints();
        } else {
            attention = null;
            undecided = 0;
        }
    }
}

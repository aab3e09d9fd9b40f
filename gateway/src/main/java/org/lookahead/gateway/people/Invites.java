package org.lookahead.gateway.people;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.database.Sql;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.grammar.text.Language;

/** One-use codes that are traded for a token. */
@ApplicationScoped
public class Invites {
    private final Sql sql;
    private final Tokens tokens;
    private final SignInSettings settings;

    Invites(Sql sql, Tokens tokens, SignInSettings settings) {
        this.sql = sql;
        this.tokens = tokens;
        this.settings = settings;
    }

    /** A code and the path of the page that takes it. */
    public record Invitation(String invite, String link) {}

    /** Whom an invite signs in, and to which course if not to their whole account. */
    public record Invitee(UUID personId, @Nullable UUID courseId) {}

    /** What an invite was traded for. */
    public record Redeemed(String token, @Nullable UUID course) {}

    /** An invite for each person, in order. */
    public List<Invitation> issue(List<UUID> people, @Nullable UUID courseId) {
        List<String> codes = Stream.generate(Secrets::next).limit(people.size()).toList();
        sql.update(
                """
                insert into invite (hash, person_id, course_id, expires)
                select hash, person_id, ?::uuid, ? from unnest(?::text[], ?::uuid[]) as issued(hash, person_id)""",
                courseId,
                Instant.now().plus(settings.inviteLifetime()),
                codes.stream().map(Secrets::hash).toArray(String[]::new),
                people.toArray(UUID[]::new));
        return codes.stream()
                .map(code -> new Invitation(code, "/invite/" + code))
                .toList();
    }

    /** A new invite in place of any that is unused. */
    public Invitation renew(UUID personId, @Nullable UUID courseId) {
        sql.update(
                "delete from invite where person_id = ? and course_id is not distinct from ?::uuid",
                personId,
                courseId);
        return issue(List.of(personId), courseId).get(0);
    }

    public Invitee peek(String code) {
        return find("select person_id, course_id from invite where hash = ? and expires > now()", code);
    }

    /** Of any number of callers at once, only the one who deletes the row gets a token. */
    public Redeemed redeem(String code, Language language) {
        Invitee invitee =
                find("delete from invite where hash = ? and expires > now() returning person_id, course_id", code);
        String name = Fields.PHRASES.say("invite-token").in(language);
        return new Redeemed(
                tokens.issue(invitee.personId(), invitee.courseId(), name, null).token(), invitee.courseId());
    }

    private Invitee find(String query, String code) {
        return sql.first(query, Invites::invitee, Secrets.hash(code))
                .orElseThrow(() -> new HttpProblem(404, "unknown-invite", Fields.PHRASES.say("unknown-invite")));
    }

    private static Invitee invitee(ResultSet row) throws SQLException {
        return new Invitee(Sql.uuid(row, "person_id"), row.getObject("course_id", UUID.class));
    }
}

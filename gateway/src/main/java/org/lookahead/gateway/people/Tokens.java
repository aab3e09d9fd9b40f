package org.lookahead.gateway.people;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.auth.Authenticator;
import org.lookahead.gateway.auth.Caller;
import org.lookahead.gateway.database.Ids;
import org.lookahead.gateway.database.Sql;

/** Issues and recognises tokens. Nothing is cached, so a revoked token stops at once on every replica. */
@ApplicationScoped
public class Tokens implements Authenticator {
    private static final String PREFIX = "lookahead_";

    private final Sql sql;

    Tokens(Sql sql) {
        this.sql = sql;
    }

    /** A new token, at the only moment when its text is known. */
    record Issued(UUID id, String token) {}

    /** A token as its owner sees it later. */
    public record TokenView(
            UUID id,
            String name,
            Instant created,
            @Nullable Instant expires,
            @Nullable UUID course) {}

    @Override
    public Optional<Caller> authenticate(String token) {
        return sql.first(
                """
                select person_id, course_id, administrator, creates_courses
                from token join person on person.id = person_id
                where hash = ? and (expires is null or expires > now())""",
                row -> new SignedIn(
                        new Account(
                                Sql.uuid(row, "person_id"),
                                row.getObject("course_id", UUID.class),
                                row.getBoolean("administrator"),
                                row.getBoolean("creates_courses")),
                        sql),
                Secrets.hash(token));
    }

    /** A person's tokens, oldest first: all of them, or those confined to one course. */
    public List<TokenView> of(UUID personId, @Nullable UUID onlyCourse) {
        return Token.<Token>list("personId = ?1 order by created, id", personId).stream()
                .filter(token -> onlyCourse == null || onlyCourse.equals(token.courseId))
                .map(token -> new TokenView(token.id, token.name, token.created, token.expires, token.courseId))
                .toList();
    }

    Issued issue(UUID personId, @Nullable UUID onlyCourse, String name, @Nullable Instant expires) {
        return store(personId, onlyCourse, name, expires, false);
    }

    Issued startSession(UUID personId, String name, Instant expires) {
        return store(personId, null, name, expires, true);
    }

    void endSession(String token) {
        Token.delete("hash = ?1 and session = true", Secrets.hash(token));
    }

    @Transactional
    @Scheduled(every = "1h", delayed = "1m")
    void deleteExpired() {
        sql.update("delete from token where expires < now()");
        sql.update("delete from invite where expires < now()");
    }

    private Issued store(
            UUID personId, @Nullable UUID onlyCourse, String name, @Nullable Instant expires, boolean session) {
        String secret = PREFIX + Secrets.next();
        Token token = new Token();
        token.id = Ids.next();
        token.hash = Secrets.hash(secret);
        token.personId = personId;
        token.courseId = onlyCourse;
        token.name = name;
        token.session = session;
        token.created = Instant.now();
        token.expires = expires;
        token.persist();
        return new Issued(token.id, secret);
    }
}

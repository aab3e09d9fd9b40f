package org.lookahead.gateway.courses;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.database.Ids;
import org.lookahead.gateway.http.HttpProblem;

/** A person in one course, under the name that the course knows them by. */
@Entity
public class Member extends PanacheEntityBase {
    @Id
    public UUID id;

    public UUID courseId;
    public UUID personId;
    public String name;

    @Enumerated(EnumType.STRING)
    public Role role;

    public @Nullable String canvasId;
    public @Nullable String institutionId;

    public static Member named(UUID id) {
        return Member.<Member>findByIdOptional(id).orElseThrow(HttpProblem::notFound);
    }

    /** The member of that course; one of another course is not found. */
    public static Member named(UUID id, UUID courseId) {
        Member member = named(id);
        if (!member.courseId.equals(courseId)) {
            throw HttpProblem.notFound();
        }
        return member;
    }

    Seat.Membership membership() {
        return new Seat.Membership(id, role);
    }

    static Optional<Member> of(UUID courseId, UUID personId) {
        return Member.<Member>find("courseId = ?1 and personId = ?2", courseId, personId)
                .firstResultOptional();
    }

    static Member join(UUID courseId, UUID personId, String name, Role role) {
        Member member = new Member();
        member.id = Ids.next();
        member.courseId = courseId;
        member.personId = personId;
        member.name = name;
        member.role = role;
        member.persist();
        return member;
    }
}

package org.lookahead.gateway.courses;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.gateway.people.Account;

/**
 * Where a caller sits in a course. Every route about a course begins by finding it.
 *
 * @param memberId absent for an administrator who is no member
 */
public record Seat(UUID courseId, UUID personId, @Nullable UUID memberId, Role role) {
    /** A member's id and role. */
    public record Membership(UUID id, Role role) {}

    /** The caller's seat in a course, if it is at least that role's. */
    public static Seat in(UUID courseId, Account account, Role least) {
        Course course = Course.named(courseId);
        return of(
                        course.id,
                        account,
                        Member.of(courseId, account.personId())
                                .map(Member::membership)
                                .orElse(null))
                .require(least);
    }

    /** The seat that a membership gives. An outsider is not told that the course exists. */
    public static Seat of(UUID courseId, Account account, @Nullable Membership member) {
        if (account.administrator()) {
            return new Seat(courseId, account.personId(), member == null ? null : member.id(), Role.INSTRUCTOR);
        }
        if (member == null || !account.reaches(courseId)) {
            throw HttpProblem.notFound();
        }
        return new Seat(courseId, account.personId(), member.id(), member.role());
    }

    public Seat require(Role least) {
        if (!role.includes(least)) {
            throw HttpProblem.forbidden();
        }
        return this;
    }

    public boolean isStaff() {
        return role.includes(Role.ASSISTANT);
    }
}

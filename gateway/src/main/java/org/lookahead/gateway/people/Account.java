package org.lookahead.gateway.people;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.auth.Caller;
import org.lookahead.gateway.http.HttpProblem;

/**
 * What a credential opens.
 *
 * @param onlyCourse the course to which an invite confines it. Any instructor can invite any address, so such a
 *     credential proves nothing about the person and has none of their other rights.
 */
public record Account(UUID personId, @Nullable UUID onlyCourse, boolean administrator, boolean createsCourses) {
    private static final Account BUILT_IN = new Account(Person.BUILT_IN, null, true, true);

    public Account {
        administrator = administrator && onlyCourse == null;
        createsCourses = administrator || (createsCourses && onlyCourse == null);
    }

    public static Account of(Caller caller) {
        if (caller instanceof SignedIn signedIn) {
            return signedIn.account();
        }
        if (!caller.isAdministrator()) {
            throw HttpProblem.forbidden();
        }
        return BUILT_IN;
    }

    public boolean reaches(UUID courseId) {
        return onlyCourse == null || onlyCourse.equals(courseId);
    }

    public void requireAdministrator() {
        if (!administrator) {
            throw HttpProblem.forbidden();
        }
    }
}

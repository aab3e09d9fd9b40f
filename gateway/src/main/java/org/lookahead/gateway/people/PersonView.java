package org.lookahead.gateway.people;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A person as an administrator sees them. */
public record PersonView(UUID id, String name, @Nullable String email, boolean administrator, boolean createsCourses) {
    public static PersonView of(Person person) {
        return new PersonView(person.id, person.name, person.email, person.administrator, person.createsCourses);
    }
}

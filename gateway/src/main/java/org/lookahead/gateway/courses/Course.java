package org.lookahead.gateway.courses;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import java.util.UUID;
import org.lookahead.gateway.http.HttpProblem;

/** One class in one term. */
@Entity
public class Course extends PanacheEntityBase {
    @Id
    public UUID id;

    public String name;

    public static Course named(UUID id) {
        return Course.<Course>findByIdOptional(id).orElseThrow(HttpProblem::notFound);
    }

    /** Makes changes to the course's membership wait their turn. */
    public static Course lock(UUID id) {
        return Course.<Course>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(HttpProblem::notFound);
    }
}

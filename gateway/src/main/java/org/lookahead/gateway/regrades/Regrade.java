package org.lookahead.gateway.regrades;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.grammar.Coded;

/** A second marking of an assignment's submissions, kept aside until it is applied or dropped. */
@Entity
public class Regrade extends PanacheEntityBase {
    static final String FEATURE = "regrade";

    enum Status implements Coded {
        RUNNING,
        READY,
        APPLIED,
        DROPPED
    }

    @Id
    UUID id;

    UUID assignmentId;
    UUID batchId;
    Instant created;

    /** Applied or dropped, once it is either. */
    @Enumerated(EnumType.STRING)
    @Nullable
    Status decision;

    static Regrade named(UUID id) {
        return Regrade.<Regrade>findByIdOptional(id).orElseThrow(HttpProblem::notFound);
    }
}

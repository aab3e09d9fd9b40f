package org.lookahead.gateway.people;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A credential, of which only the hash is kept. */
@Entity
public class Token extends PanacheEntityBase {
    @Id
    UUID id;

    String hash;
    UUID personId;

    @Nullable
    UUID courseId;

    String name;

    /** Whether it exists only to be a browser's cookie, and so ends at sign-out. */
    boolean session;

    Instant created;

    @Nullable
    Instant expires;
}

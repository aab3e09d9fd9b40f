package org.lookahead.gateway.jobs;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Jobs that were submitted together, and how many of them have ended in each way. */
@Entity(name = "JobBatch")
@Table(name = "batch")
class Batch extends PanacheEntityBase {
    @Id
    UUID id;

    String owner;

    @Nullable
    String feature;

    int total;
    int done;
    int rejected;
    int failed;
}

package org.lookahead.gateway.jobs;

import java.util.List;

/** A bean that acts on the outcomes of one feature's jobs. */
public interface JobObserver {
    String feature();

    /** Called in the transaction that stores the outcomes, so that each takes effect exactly once. */
    void ended(List<EndedJob> jobs);
}

package org.lookahead.gateway.auth;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Lets no request reach a REST method without a caller, unless the method or its class says {@code @PermitAll}. It runs
 * on the method's own thread and may query, so a method that returns a {@code Uni} must be {@code @Blocking}.
 */
class Gate {
    private final CurrentCaller caller;
    private final RateLimits rates;

    Gate(CurrentCaller caller, RateLimits rates) {
        this.caller = caller;
        this.rates = rates;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void admit(ResourceInfo resource) {
        if (!resource.getResourceMethod().isAnnotationPresent(PermitAll.class)
                && !resource.getResourceClass().isAnnotationPresent(PermitAll.class)) {
            rates.charge(caller.get());
        }
    }
}

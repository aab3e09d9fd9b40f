package org.lookahead.gateway.auth;

import java.util.Optional;

/** A bean that knows some tokens. It is called on a worker thread, outside any transaction. */
public interface Authenticator {
    Optional<Caller> authenticate(String token);
}

package org.lookahead.gateway.auth;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;
import org.lookahead.grammar.text.Language;

/** The caller of the REST request at hand. */
@RequestScoped
public class CurrentCaller {
    private final Authentication authentication;
    private final HttpServerRequest request;
    private @Nullable Caller caller;

    CurrentCaller(Authentication authentication, HttpServerRequest request) {
        this.authentication = authentication;
        this.request = request;
    }

    /** Throws a 401 if there is none, which can only be on a {@code @PermitAll} route. */
    public Caller get() {
        if (caller == null) {
            caller = authentication.require(authentication.token(request));
        }
        return caller;
    }

    public Language language() {
        return Language.accepted(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE));
    }
}

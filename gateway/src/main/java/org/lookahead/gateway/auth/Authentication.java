package org.lookahead.gateway.auth;

import io.quarkus.arc.All;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.grammar.text.Phrasebook;

/** From a request to its token, and from a token to its caller. */
@Singleton
public final class Authentication {
    private static final Phrasebook PHRASES = Phrasebook.of(Authentication.class, "auth");
    private static final String BEARER = "Bearer ";

    /** Another site's page cannot set a header on a call to us, as we allow no cross-origin requests. */
    private static final String CSRF_HEADER = "X-Requested-With";

    private final List<Authenticator> authenticators;
    private final Site site;

    Authentication(@All List<Authenticator> authenticators, Site site) {
        this.authenticators = authenticators;
        this.site = site;
    }

    public Optional<Caller> resolve(String token) {
        return authenticators.stream()
                .map(authenticator -> authenticator.authenticate(token))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The token's caller, or a 401. */
    public Caller require(String token) {
        return resolve(token).orElseThrow(() -> new HttpProblem(401, "unauthorized", PHRASES.say("bad-token")));
    }

    /** The token of a WebSocket's handshake. Browsers let any page open a socket, so its origin must be ours. */
    public String socketToken(HttpServerRequest handshake) {
        if (site.isForeign(handshake)) {
            throw new HttpProblem(403, "foreign-origin", PHRASES.say("foreign-origin"));
        }
        return token(handshake);
    }

    /** The bearer token, or else the cookie's if the call cannot have been forged. */
    String token(HttpServerRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return header.substring(BEARER.length()).strip();
        }
        Cookie cookie = request.getCookie(SessionCookie.NAME);
        if (cookie == null) {
            throw unauthenticated();
        }
        boolean reads =
                request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
        if (!reads && (request.getHeader(CSRF_HEADER) == null || site.isForeign(request))) {
            throw new HttpProblem(403, "csrf", PHRASES.say("csrf", CSRF_HEADER));
        }
        return cookie.getValue();
    }

    static HttpProblem unauthenticated() {
        return new HttpProblem(401, "unauthorized", PHRASES.say("no-token"));
    }
}

package org.lookahead.gateway.auth;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.NewCookie;
import java.time.Duration;

/** The cookie in which a browser keeps its token, out of reach of scripts. */
@Singleton
public final class SessionCookie {
    public static final String NAME = "lookahead-session";

    private final Site site;

    SessionCookie(Site site) {
        this.site = site;
    }

    public NewCookie holding(String token) {
        return cookie(token, NewCookie.DEFAULT_MAX_AGE);
    }

    /** A cookie that outlives the browser's session. */
    public NewCookie holding(String token, Duration lifetime) {
        return cookie(token, Math.toIntExact(lifetime.toSeconds()));
    }

    public NewCookie cleared() {
        return cookie("", 0);
    }

    private NewCookie cookie(String value, int maxAge) {
        return new NewCookie.Builder(NAME)
                .value(value)
                .path("/")
                .maxAge(maxAge)
                .httpOnly(true)
                .secure(site.isSecure())
                // Strict would sign out whoever follows a link from their LMS.
                .sameSite(NewCookie.SameSite.LAX)
                .build();
    }
}

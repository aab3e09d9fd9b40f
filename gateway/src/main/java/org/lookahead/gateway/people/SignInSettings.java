package org.lookahead.gateway.people;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How long the ways of signing in last. */
@ConfigMapping(prefix = "lookahead.sign-in")
public interface SignInSettings {
    @WithDefault("30d")
    Duration inviteLifetime();

    /** Of a cookie that holds a token. An invite works once, so its cookie must last a term. */
    @WithDefault("180d")
    Duration cookieLifetime();

    /** Of a browser session that began with single sign-on. */
    @WithDefault("12h")
    Duration sessionLifetime();
}

package org.lookahead.gateway.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.gateway.http.LimitSettings;
import org.lookahead.grammar.text.Phrasebook;
import org.lookahead.messages.validation.Limit;

/** A token bucket for each caller, on each replica. A whole minute's allowance may be spent at once. */
@ApplicationScoped
public class RateLimits {
    private static final Phrasebook PHRASES = Phrasebook.of(RateLimits.class, "auth");
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final Cache<String, Bucket> buckets =
            Caffeine.newBuilder().expireAfterAccess(MINUTE).build();
    private final Limit ordinary;
    private final Limit administrators;

    RateLimits(LimitSettings limits) {
        ordinary = new Limit("lookahead.limits.requests-per-minute", limits.requestsPerMinute());
        administrators = new Limit(
                "lookahead.limits.administrator-requests-per-minute", limits.administratorRequestsPerMinute());
    }

    /** Counts one request, or throws a 429. */
    public void charge(Caller caller) {
        Limit limit = caller.isAdministrator() ? administrators : ordinary;
        ConsumptionProbe probe = buckets.get(caller.id(), id -> bucket(limit)).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            throw HttpProblem.tooMany(
                    "rate-limited",
                    PHRASES.say("rate-limited", limit.maximum()),
                    limit,
                    Duration.ofNanos(probe.getNanosToWaitForRefill()).plusSeconds(1));
        }
    }

    private static Bucket bucket(Limit limit) {
        return Bucket.builder()
                .addLimit(rate -> rate.capacity(limit.maximum()).refillGreedy(limit.maximum(), MINUTE))
                .build();
    }
}

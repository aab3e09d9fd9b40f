package org.lookahead.gateway.http;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The limits that the gateway holds. */
@ConfigMapping(prefix = "lookahead.limits")
public interface LimitSettings {
    @WithDefault("1048576")
    long grammarBytes();

    @WithDefault("262144")
    long answerBytes();

    int inputTokens();

    @WithDefault("20000")
    int batchJobs();

    @WithDefault("67108864")
    long batchBytes();

    /** The body of any call but a batch or an upload. */
    @WithDefault("16777216")
    long requestBytes();

    @WithDefault("104857600")
    long uploadBytes();

    @WithDefault("3000")
    long requestsPerMinute();

    @WithDefault("600000")
    long administratorRequestsPerMinute();

    /** Jobs waiting in one lane. */
    @WithDefault("250000")
    long queuedJobs();

    /** Jobs waiting in the ad-hoc batches of one caller who is not an administrator. */
    @WithDefault("40000")
    long queuedJobsPerCaller();
}

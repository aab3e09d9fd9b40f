package org.lookahead.gateway.http;

import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;

/** Bounds every body that is read for a route. A route that takes the stream itself brings its own limit. */
@Provider
public final class BodyLimits implements ReaderInterceptor {
    /** As it was parsed, and as it will be stored. */
    private static final int COPIES = 2;

    /** Interceptors are made before the settings are read. */
    private final Instance<LimitSettings> settings;

    private final Headroom headroom;

    BodyLimits(Instance<LimitSettings> settings, Headroom headroom) {
        this.headroom = headroom;
        this.settings = settings;
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        LimitSettings limits = settings.get();
        InputStream body = context.getInputStream();
        if (context.getType() == File.class) {
            context.setInputStream(new BoundedInput(body, "lookahead.limits.upload-bytes", limits.uploadBytes()));
        } else if (context.getType() != InputStream.class) {
            context.setInputStream(new BoundedInput(body, "lookahead.limits.request-bytes", limits.requestBytes()));
        }
        String length = context.getHeaders().getFirst(HttpHeaders.CONTENT_LENGTH);
        if (length != null) {
            headroom.reserve(COPIES * Math.min(Long.parseLong(length), limits.batchBytes()));
        }
        return context.proceed();
    }
}

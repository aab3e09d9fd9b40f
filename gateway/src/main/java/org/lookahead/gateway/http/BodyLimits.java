package org.lookahead.gateway.http;

import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;

/** Bounds every body that is read for a route. A route that takes the stream itself brings its own limit. */
@Provider
public final class BodyLimits implements ReaderInterceptor {
    private final LimitSettings limits;

    BodyLimits(LimitSettings limits) {
        this.limits = limits;
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        InputStream body = context.getInputStream();
        if (context.getType() == File.class) {
            context.setInputStream(new BoundedInput(body, "lookahead.limits.upload-bytes", limits.uploadBytes()));
        } else if (context.getType() != InputStream.class) {
            context.setInputStream(new BoundedInput(body, "lookahead.limits.request-bytes", limits.requestBytes()));
        }
        return context.proceed();
    }
}

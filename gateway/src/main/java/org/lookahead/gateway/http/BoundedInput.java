package org.lookahead.gateway.http;

import java.io.IOException;
import java.io.InputStream;

/** A request's body that throws a 413 as soon as more is read than a setting allows. */
public final class BoundedInput extends InputStream {
    private final InputStream source;
    private final String setting;
    private final long maximum;
    private long size;

    public BoundedInput(InputStream source, String setting, long maximum) {
        this.source = source;
        this.setting = setting;
        this.maximum = maximum;
    }

    @Override
    public int read() throws IOException {
        int next = source.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int read = source.read(target, offset, length);
        count(Math.max(read, 0));
        return read;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void count(int bytes) {
        size += bytes;
        if (size > maximum) {
            throw HttpProblem.tooLarge(setting, maximum);
        }
    }
}

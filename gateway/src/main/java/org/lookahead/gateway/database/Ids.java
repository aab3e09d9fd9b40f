package org.lookahead.gateway.database;

import java.util.UUID;

/** Version 7 UUIDs (RFC 9562): they grow with time, so new rows land together in an index. */
public final class Ids {
    private static final long VERSION = 0x7000;

    private Ids() {}

    public static UUID next() {
        UUID random = UUID.randomUUID();
        long high = (System.currentTimeMillis() << 16) | VERSION | (random.getMostSignificantBits() & 0xFFF);
        return new UUID(high, random.getLeastSignificantBits());
    }
}

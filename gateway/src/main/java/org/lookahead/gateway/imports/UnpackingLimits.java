package org.lookahead.gateway.imports;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How much one upload may unpack to. */
@ConfigMapping(prefix = "lookahead.limits")
interface UnpackingLimits {
    @WithDefault("524288000")
    long unpackedBytes();

    @WithDefault("50000")
    int unpackedEntries();
}

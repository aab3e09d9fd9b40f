/** Reads, checks and saves what an instructor writes. */
@NullMarked
package org.lookahead.gateway.authoring;

import org.jspecify.annotations.NullMarked;

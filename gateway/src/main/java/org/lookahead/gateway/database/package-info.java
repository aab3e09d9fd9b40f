/** Plain SQL for the paths that work in batches, beside the Panache entities. */
@NullMarked
package org.lookahead.gateway.database;

import org.jspecify.annotations.NullMarked;

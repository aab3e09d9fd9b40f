/** Jobs and batches: their record in the database, their routes and their sockets. */
@NullMarked
package org.lookahead.gateway.jobs;

import org.jspecify.annotations.NullMarked;

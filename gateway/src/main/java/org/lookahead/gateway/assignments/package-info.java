/** What an assignment is, and who may open it. */
@NullMarked
package org.lookahead.gateway.assignments;

import org.jspecify.annotations.NullMarked;

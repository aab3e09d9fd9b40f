/** Exports and erases what is kept about a person, and deletes courses. */
@NullMarked
package org.lookahead.gateway.privacy;

import org.jspecify.annotations.NullMarked;

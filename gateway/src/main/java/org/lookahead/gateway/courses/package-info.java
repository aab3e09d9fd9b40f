/** Courses, their members and what each role may do. */
@NullMarked
package org.lookahead.gateway.courses;

import org.jspecify.annotations.NullMarked;

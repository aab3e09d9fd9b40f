/** The parse service's own job: running a parsing method on inputs. */
@NullMarked
package org.lookahead.parse;

import org.jspecify.annotations.NullMarked;

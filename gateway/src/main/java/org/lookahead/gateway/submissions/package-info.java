/** Students' attempts at an assignment: taking them in, keeping them and showing them. */
@NullMarked
package org.lookahead.gateway.submissions;

import org.jspecify.annotations.NullMarked;

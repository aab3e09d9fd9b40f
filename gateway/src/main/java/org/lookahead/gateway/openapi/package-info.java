/** Makes the generated OpenAPI document say what is on the wire. */
@NullMarked
package org.lookahead.gateway.openapi;

import org.jspecify.annotations.NullMarked;

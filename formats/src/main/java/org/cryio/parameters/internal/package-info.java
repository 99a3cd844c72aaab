/** The workings of the parameters package. Not an API. */
@NullMarked
package org.cryio.parameters.internal;

import org.jspecify.annotations.NullMarked;

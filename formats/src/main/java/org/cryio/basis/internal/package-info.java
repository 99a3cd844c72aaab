/** The workings of the basis package. Not an API. */
@NullMarked
package org.cryio.basis.internal;

import org.jspecify.annotations.NullMarked;

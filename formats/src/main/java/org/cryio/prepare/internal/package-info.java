/** The workings of the prepare package. Not an API. */
@NullMarked
package org.cryio.prepare.internal;

import org.jspecify.annotations.NullMarked;

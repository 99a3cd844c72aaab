/** The workings of the convert package. Not an API. */
@NullMarked
package org.cryio.convert.internal;

import org.jspecify.annotations.NullMarked;

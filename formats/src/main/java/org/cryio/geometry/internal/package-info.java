/** The workings of the geometry package. Not an API. */
@NullMarked
package org.cryio.geometry.internal;

import org.jspecify.annotations.NullMarked;

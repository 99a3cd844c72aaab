/** Geometric searches that several packages share. Not an API. */
@NullMarked
package org.cryio.structure.internal;

import org.jspecify.annotations.NullMarked;

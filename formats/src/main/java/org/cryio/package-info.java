/** The library's front door, {@link org.cryio.Cryio}. */
@NullMarked
package org.cryio;

import org.jspecify.annotations.NullMarked;

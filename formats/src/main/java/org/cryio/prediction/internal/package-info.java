/** Builds a deck's cell as CRYSTAL does, edit by edit. Not an API. */
@NullMarked
package org.cryio.prediction.internal;

import org.jspecify.annotations.NullMarked;

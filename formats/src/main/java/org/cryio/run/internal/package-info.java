/** The workings of the run package. Not an API. */
@NullMarked
package org.cryio.run.internal;

import org.jspecify.annotations.NullMarked;

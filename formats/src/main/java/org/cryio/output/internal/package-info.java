/** The workings of the output package. Not an API. */
@NullMarked
package org.cryio.output.internal;

import org.jspecify.annotations.NullMarked;

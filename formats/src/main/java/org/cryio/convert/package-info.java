/** Conversion of any document to another format. */
@NullMarked
package org.cryio.convert;

import org.jspecify.annotations.NullMarked;

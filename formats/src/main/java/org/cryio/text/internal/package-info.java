/** Decoding, line scanning, Fortran numbers, and JSON and YAML input. Not an API. */
@NullMarked
package org.cryio.text.internal;

import org.jspecify.annotations.NullMarked;

/** Finds the mistakes in input files before CRYSTAL does. */
@NullMarked
package org.cryio.validation;

import org.jspecify.annotations.NullMarked;

/**
 * What a CRYSTAL log holds. Units are eV, Å, GPa and cm⁻¹ unless a field names another. A value
 * that the log does not hold is null; one that it prints as {@code NaN} or asterisks is NaN.
 */
@NullMarked
package org.cryio.output;

import org.jspecify.annotations.NullMarked;

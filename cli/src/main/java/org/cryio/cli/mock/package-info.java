/** A stand-in for the CRYSTAL executable, for trying and testing cryio without a licence. */
@NullMarked
package org.cryio.cli.mock;

import org.jspecify.annotations.NullMarked;

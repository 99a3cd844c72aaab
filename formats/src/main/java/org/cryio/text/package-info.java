/** What every format shares: kinds of file, diagnostics, limits and the JSON form of values. */
@NullMarked
package org.cryio.text;

import org.jspecify.annotations.NullMarked;

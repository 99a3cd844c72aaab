/** Writes the parts of the manual that come from the program's own tables. */
@NullMarked
package org.cryio.corpus.manual;

import org.jspecify.annotations.NullMarked;

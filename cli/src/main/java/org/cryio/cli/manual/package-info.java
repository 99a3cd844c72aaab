/** Reference text made from the program's own tables: explanations, schemas and man pages. */
@NullMarked
package org.cryio.cli.manual;

import org.jspecify.annotations.NullMarked;

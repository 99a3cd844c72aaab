/** Ball-and-stick pictures of a structure. Lengths are in Å until they are projected. */
@NullMarked
package org.cryio.cli.report.structure;

import org.jspecify.annotations.NullMarked;

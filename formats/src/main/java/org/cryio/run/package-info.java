/** Runs: how each one ended and why, and how old runs are found in a tree of folders. */
@NullMarked
package org.cryio.run;

import org.jspecify.annotations.NullMarked;

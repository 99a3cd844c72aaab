/** The command line's entry point, and what all commands share. */
@NullMarked
package org.cryio.cli;

import org.jspecify.annotations.NullMarked;

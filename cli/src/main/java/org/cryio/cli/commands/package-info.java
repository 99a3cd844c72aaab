/** One thin class for each command. */
@NullMarked
package org.cryio.cli.commands;

import org.jspecify.annotations.NullMarked;

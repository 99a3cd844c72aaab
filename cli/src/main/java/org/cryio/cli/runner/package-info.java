/** Stages a calculation, starts it here or on Slurm, and hands its folder to the archive. */
@NullMarked
package org.cryio.cli.runner;

import org.jspecify.annotations.NullMarked;

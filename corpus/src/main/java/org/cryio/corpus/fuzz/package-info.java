/** Fuzz targets, which {@code corpus/fuzz} runs under Jazzer. */
@NullMarked
package org.cryio.corpus.fuzz;

import org.jspecify.annotations.NullMarked;

/** Benchmarks, on generated input. */
@NullMarked
package org.cryio.corpus.bench;

import org.jspecify.annotations.NullMarked;

/**
 * What the {@code properties} program writes: its log, band structures, densities of states, maps
 * and Mulliken populations; and the phonon files that {@code crystal} writes in the same layouts.
 */
@NullMarked
package org.cryio.properties;

import org.jspecify.annotations.NullMarked;

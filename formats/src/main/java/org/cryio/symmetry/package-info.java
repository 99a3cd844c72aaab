/** Space, layer, rod and point groups, and the search for a structure's symmetry. */
@NullMarked
package org.cryio.symmetry;

import org.jspecify.annotations.NullMarked;

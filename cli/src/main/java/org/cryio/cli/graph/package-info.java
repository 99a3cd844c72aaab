/** Provenance graphs, as DOT and as SVG. */
@NullMarked
package org.cryio.cli.graph;

import org.jspecify.annotations.NullMarked;

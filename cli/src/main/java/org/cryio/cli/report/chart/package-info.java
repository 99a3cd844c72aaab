/** Axes, legends and panels: from numbers to the shapes of a scene. */
@NullMarked
package org.cryio.cli.report.chart;

import org.jspecify.annotations.NullMarked;

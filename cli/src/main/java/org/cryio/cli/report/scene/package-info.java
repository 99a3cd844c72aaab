/** A picture as a list of shapes, written as SVG or painted as PNG. Lengths are in CSS pixels. */
@NullMarked
package org.cryio.cli.report.scene;

import org.jspecify.annotations.NullMarked;

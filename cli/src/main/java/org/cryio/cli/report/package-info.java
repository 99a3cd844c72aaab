/** The plots and the HTML pages: from what was read to something to look at. */
@NullMarked
package org.cryio.cli.report;

import org.jspecify.annotations.NullMarked;

/** Each kind of chart, from the values that the library reads. */
@NullMarked
package org.cryio.cli.report.plots;

import org.jspecify.annotations.NullMarked;

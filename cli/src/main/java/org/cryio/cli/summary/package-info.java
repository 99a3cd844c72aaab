/** What {@code parse} shows of a document: a summary for people, chosen fields, or table rows. */
@NullMarked
package org.cryio.cli.summary;

import org.jspecify.annotations.NullMarked;

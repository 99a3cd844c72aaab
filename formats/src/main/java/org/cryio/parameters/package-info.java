/** Decks as files and as JSON: their parameters, the canonical writer, and edits. */
@NullMarked
package org.cryio.parameters;

import org.jspecify.annotations.NullMarked;

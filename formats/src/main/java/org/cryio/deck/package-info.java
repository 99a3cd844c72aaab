/** The input decks of {@code crystal} (.d12) and {@code properties} (.d3) as typed values. */
@NullMarked
package org.cryio.deck;

import org.jspecify.annotations.NullMarked;

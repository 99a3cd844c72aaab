/** The keyword catalogue, and the reading and writing of decks. Not an API. */
@NullMarked
package org.cryio.deck.internal;

import org.jspecify.annotations.NullMarked;

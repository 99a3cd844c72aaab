/** The grammars of decks and basis files, and what their parsers need. Not an API. */
package org.cryio.grammars;

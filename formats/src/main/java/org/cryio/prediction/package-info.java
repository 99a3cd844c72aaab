/** What CRYSTAL will build from a deck: its primitive cell, its operators and its counts. */
@NullMarked
package org.cryio.prediction;

import org.jspecify.annotations.NullMarked;

/**
 * The archive: a SQLite database of runs, nodes and labelled links, beside compressed files that
 * are named by their hash. docs/archive-format.md describes what is on disk.
 */
@NullMarked
package org.cryio.cli.archive;

import org.jspecify.annotations.NullMarked;

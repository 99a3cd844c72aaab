/** The checks, one class to a subject. Not an API. */
@NullMarked
package org.cryio.validation.internal;

import org.jspecify.annotations.NullMarked;

/** The workings of the properties package. Not an API. */
@NullMarked
package org.cryio.properties.internal;

import org.jspecify.annotations.NullMarked;

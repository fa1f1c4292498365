/** The ordering and factorisation of sparse matrices. */
@NullMarked
package org.earthpressure.continuum.internal.sparse;

import org.jspecify.annotations.NullMarked;

/** The kind that computes flow alone. */
@NullMarked
package org.earthpressure.cases.internal.kinds.seepage;

import org.jspecify.annotations.NullMarked;

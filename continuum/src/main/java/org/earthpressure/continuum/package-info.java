/** Steady seepage through the ground, on a mesh that makes itself. */
@NullMarked
package org.earthpressure.continuum;

import org.jspecify.annotations.NullMarked;

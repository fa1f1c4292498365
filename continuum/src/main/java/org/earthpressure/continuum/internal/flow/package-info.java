/** The equations of steady flow on a mesh, and their solution. */
@NullMarked
package org.earthpressure.continuum.internal.flow;

import org.jspecify.annotations.NullMarked;

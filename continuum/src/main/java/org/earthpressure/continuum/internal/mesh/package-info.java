/** Triangles that fill the soil of a section, and their refinement. Nothing here knows what is solved on them. */
@NullMarked
package org.earthpressure.continuum.internal.mesh;

import org.jspecify.annotations.NullMarked;

/** From a site to the conditions on its outline, and from heads to what an engineer reads. */
@NullMarked
package org.earthpressure.continuum.internal.seepage;

import org.jspecify.annotations.NullMarked;

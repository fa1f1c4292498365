/** The flow net and the sheet of a seepage analysis. */
@NullMarked
package org.earthpressure.reports.internal.seepage;

import org.jspecify.annotations.NullMarked;

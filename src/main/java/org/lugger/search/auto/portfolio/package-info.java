/** The scheduler, which lets strategies take turns by their work on one core or several. */
@NullMarked
package org.lugger.search.auto.portfolio;

import org.jspecify.annotations.NullMarked;

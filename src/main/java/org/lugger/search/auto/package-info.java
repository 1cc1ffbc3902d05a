/** Lugger's own planner, built for speed and small plans; {@code docs/auto.md} has its design. */
@NullMarked
package org.lugger.search.auto;

import org.jspecify.annotations.NullMarked;

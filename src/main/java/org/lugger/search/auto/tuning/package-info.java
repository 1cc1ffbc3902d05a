/** Every figure that tunes the planner {@code auto}. */
@NullMarked
package org.lugger.search.auto.tuning;

import org.jspecify.annotations.NullMarked;

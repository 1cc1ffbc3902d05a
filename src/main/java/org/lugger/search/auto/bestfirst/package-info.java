/** Searches that run a step at a time, over any kind of state. */
@NullMarked
package org.lugger.search.auto.bestfirst;

import org.jspecify.annotations.NullMarked;

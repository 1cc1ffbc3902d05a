/**
 * Estimates of the distance between beliefs, and the one table of their names. With the task and
 * belief types that it mentions, this is the API for adding a heuristic.
 */
@NullMarked
package org.lugger.heuristic;

import org.jspecify.annotations.NullMarked;

/**
 * Sets of worlds that label a planning graph, as BDDs or as bit vectors, and the first layers that
 * graphs start from.
 */
@NullMarked
package org.lugger.graph.label;

import org.jspecify.annotations.NullMarked;

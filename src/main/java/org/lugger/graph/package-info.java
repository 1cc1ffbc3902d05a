/**
 * Planning graphs (single, multiple, labelled), their mutexes and their relaxed plans. All are one
 * {@link org.lugger.graph.PlanningGraph}: a classical graph is a labelled one with one world.
 */
@NullMarked
package org.lugger.graph;

import org.jspecify.annotations.NullMarked;

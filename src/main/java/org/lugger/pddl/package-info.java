/** PDDL text to syntax tree, with positions and diagnostics. */
@NullMarked
package org.lugger.pddl;

import org.jspecify.annotations.NullMarked;

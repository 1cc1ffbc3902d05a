/** Policies that mind their risks, for an agent that sees all in a task with probabilities. */
@NullMarked
package org.lugger.search.auto.mdp;

import org.jspecify.annotations.NullMarked;

/** The exact check of a plan in every world. */
@NullMarked
package org.lugger.plan.check;

import org.jspecify.annotations.NullMarked;

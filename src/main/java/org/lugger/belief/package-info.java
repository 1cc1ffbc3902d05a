/** Sets of worlds: progress, regress, observe, count, sample. */
@NullMarked
package org.lugger.belief;

import org.jspecify.annotations.NullMarked;

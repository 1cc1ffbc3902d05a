/** CAltAlt: weighted A* over beliefs, by regression, for conformant plans (section 2.2). */
@NullMarked
package org.lugger.search.caltalt;

import org.jspecify.annotations.NullMarked;

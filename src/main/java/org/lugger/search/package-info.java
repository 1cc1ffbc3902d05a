/** The planners, a subpackage each, and {@link org.lugger.search.Planning}, the way in. */
@NullMarked
package org.lugger.search;

import org.jspecify.annotations.NullMarked;

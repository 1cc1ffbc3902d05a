/** Shows users why: pictures of plans and planning graphs, and worlds that have no plan. */
@NullMarked
package org.lugger.explain;

import org.jspecify.annotations.NullMarked;

/** The plan graph and its formats. */
@NullMarked
package org.lugger.plan;

import org.jspecify.annotations.NullMarked;

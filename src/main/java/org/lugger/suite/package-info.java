/** The paper's problems by name and size, from the files in {@code domains/}. */
@NullMarked
package org.lugger.suite;

import org.jspecify.annotations.NullMarked;

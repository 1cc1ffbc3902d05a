/** Arguments and printing; no logic. */
@NullMarked
package org.lugger.cli;

import org.jspecify.annotations.NullMarked;

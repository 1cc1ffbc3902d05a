/** benchmarks of the graphs and the BDD engines. */
@NullMarked
package org.lugger.bench;

import org.jspecify.annotations.NullMarked;

/**
 * Grids of runs: reading them, running them in worker JVMs or on Slurm, and storing the results.
 */
@NullMarked
package org.lugger.experiment;

import org.jspecify.annotations.NullMarked;

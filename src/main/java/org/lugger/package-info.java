/** The API for other programs: files and options in, a sealed outcome out. */
@NullMarked
package org.lugger;

import org.jspecify.annotations.NullMarked;

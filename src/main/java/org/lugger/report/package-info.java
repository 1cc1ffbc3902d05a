/** Tables, charts, claims and the page, made from stored runs alone. */
@NullMarked
package org.lugger.report;

import org.jspecify.annotations.NullMarked;

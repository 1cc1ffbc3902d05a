/** The deadline and cancellation that every long loop polls. */
@NullMarked
package org.lugger.limit;

import org.jspecify.annotations.NullMarked;

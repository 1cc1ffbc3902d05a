/** POND: AO* over beliefs, by progression, for conformant and conditional plans (section 2.4). */
@NullMarked
package org.lugger.search.pond;

import org.jspecify.annotations.NullMarked;

/** Binary decision diagrams: a small engine interface, the JavaBDD adapter and our own engine. */
@NullMarked
package org.lugger.bdd;

import org.jspecify.annotations.NullMarked;

package org.lugger.chance;

import java.util.BitSet;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * One way in which an action can turn out.
 *
 * @param adds the fluents that it makes true; not to be changed
 * @param deletes those that it makes false, unless it also adds them; not to be changed
 */
public record Turn(BitSet adds, BitSet deletes, BigFraction chance) {
  /** A new state. */
  public BitSet after(BitSet state) {
    BitSet next = (BitSet) state.clone();
    next.andNot(deletes);
    next.or(adds);
    return next;
  }
}

package org.lugger.chance;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lugger.support.Bits;

/**
 * Some fluents, and a whole-number weight for each set of them that may be the true ones. Whole
 * numbers keep sums exact without a division. Immutable.
 */
final class Factor {
  private static final int LARGE_BITS = 128;
  private static final int HUGE_BITS = 1024;
  private static final BigInteger SMOOTH = BigInteger.valueOf(1_000_000_000_000L * 729 * 49 * 11);

  final BitSet scope;
  final Map<BitSet, BigInteger> weights;
  private int hash;

  /** Takes over both. */
  Factor(BitSet scope, Map<BitSet, BigInteger> weights) {
    this.scope = scope;
    this.weights = weights;
  }

  /** The joint table of independent factors. */
  static Factor product(Collection<Factor> factors, int mostRows) {
    Factor joint = new Factor(new BitSet(), Map.of(new BitSet(), BigInteger.ONE));
    for (Factor factor : factors) {
      if ((long) joint.rows() * factor.rows() > mostRows) {
        throw new TableTooLarge();
      }
      joint = joint.scope.isEmpty() ? factor : joint.times(factor);
    }
    return joint;
  }

  private Factor times(Factor other) {
    Map<BitSet, BigInteger> joint = new LinkedHashMap<>();
    weights.forEach(
        (row, weight) ->
            other.weights.forEach(
                (more, times) -> joint.put(Bits.union(row, more), weight.multiply(times))));
    return new Factor(Bits.union(scope, other.scope), joint);
  }

  int rows() {
    return weights.size();
  }

  BigInteger total() {
    BigInteger total = BigInteger.ZERO;
    for (BigInteger weight : weights.values()) {
      total = total.add(weight);
    }
    return total;
  }

  /** The table of some of its fluents. */
  Factor marginal(BitSet kept) {
    Map<BitSet, BigInteger> sums = new LinkedHashMap<>();
    weights.forEach((row, weight) -> sums.merge(Bits.shared(row, kept), weight, BigInteger::add));
    return new Factor(Bits.shared(scope, kept), sums);
  }

  /** With no common divisor, so that equal distributions are equal factors. */
  Factor reduced() {
    return dividedBy(Collections.min(weights.values()));
  }

  /**
   * The same, but of large weights it takes out only small primes, as odds bring in. Huge ones come
   * of long runs of chance, which never meet again, and dividing would be most of a step's cost.
   */
  Factor roughlyReduced() {
    BigInteger least = Collections.min(weights.values());
    if (least.bitLength() > HUGE_BITS) {
      return this;
    }
    return dividedBy(least.bitLength() > LARGE_BITS ? SMOOTH : least);
  }

  /** Divides by as much of the number as all weights share. */
  private Factor dividedBy(BigInteger number) {
    BigInteger divisor = number;
    for (BigInteger weight : weights.values()) {
      if (divisor.equals(BigInteger.ONE)) {
        return this;
      }
      divisor = divisor.gcd(weight.mod(divisor));
    }
    Map<BitSet, BigInteger> smaller = new LinkedHashMap<>();
    for (Map.Entry<BitSet, BigInteger> row : weights.entrySet()) {
      smaller.put(row.getKey(), row.getValue().divide(divisor));
    }
    return new Factor(scope, smaller);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Factor that
        && hashCode() == that.hashCode()
        && weights.equals(that.weights);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      for (Map.Entry<BitSet, BigInteger> row : weights.entrySet()) {
        hash += (int) Bits.mix(Bits.mix(row.getKey().hashCode()) + row.getValue().hashCode());
      }
    }
    return hash;
  }
}

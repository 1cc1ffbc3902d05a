package org.lugger.search.auto.conformant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lugger.plan.check.Flaw;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.sampling.InitialWorlds;
import org.lugger.search.auto.tuning.Tuning;

/** Finds initial worlds in which a sequence of actions fails. */
final class Examiner {
  /** Worlds, and the same ones packed. */
  private record Batch(List<BitSet> worlds, Worlds packed) {}

  private final Context context;
  private final InitialWorlds initial;

  /** Worlds to try before the exact check, among them all that it has come up with. */
  private @Nullable Batch pool;

  private @Nullable Batch everyWorld;

  Examiner(Context context, InitialWorlds initial) {
    this.context = context;
    this.initial = initial;
  }

  private Batch batch(List<BitSet> worlds) {
    return new Batch(worlds, context.pack(worlds));
  }

  private Batch pool() {
    if (pool == null) {
      pool = batch(initial.drawn(context));
    }
    return pool;
  }

  /**
   * A plan for a world that is far from the goal often serves nearer ones on its way. From now on,
   * such worlds are the first to be named as failing.
   */
  BitSet hardWorld() {
    Batch unsorted = pool();
    int[] distances = context.relaxation().distances(unsorted.packed);
    long[] order = new long[unsorted.worlds.size()];
    for (int lane = 0; lane < order.length; lane++) {
      order[lane] = ((long) -distances[lane] << 32) | lane;
    }
    Arrays.sort(order);
    List<BitSet> sorted = new ArrayList<>();
    for (long entry : order) {
      sorted.add(unsorted.worlds.get((int) entry));
    }
    pool = batch(sorted);
    return sorted.get(0);
  }

  /** Up to so many failing worlds, without the cost of an exact check; it may miss rare ones. */
  List<BitSet> screen(int[] plan, int most) {
    return failing(plan, pool(), most);
  }

  /**
   * Up to so many failing worlds: the exact check's, or others like it. None only if the plan is
   * valid.
   */
  List<BitSet> check(int[] plan, int most) {
    context.work().add(plan.length * 20L * context.fluents());
    Optional<Flaw> flaw = context.referee().check(context.sequence(plan));
    if (flaw.isEmpty()) {
      return List.of();
    }
    BitSet world = Objects.requireNonNull(flaw.get().world());
    List<BitSet> failing = failing(plan, suspects(world), most);
    // None fails here if the flaw needs outcomes that no lane takes.
    failing = failing.isEmpty() ? List.of(world) : failing;
    List<BitSet> worlds = new ArrayList<>(pool().worlds);
    worlds.addAll(failing);
    pool = batch(worlds);
    return failing;
  }

  /** All the worlds if they can be listed, and else the neighbours of one that failed. */
  private Batch suspects(BitSet world) {
    if (initial.count(context) * Math.max(Long.SIZE, context.fluents())
        > Tuning.Sampling.MOST_LISTED_BITS) {
      return batch(initial.around(context, world));
    }
    if (everyWorld == null) {
      everyWorld = batch(initial.all(context));
    }
    return everyWorld;
  }

  private List<BitSet> failing(int[] plan, Batch batch, int most) {
    BitSet lanes = context.simulator().failures(plan, batch.packed);
    List<BitSet> failing = new ArrayList<>();
    for (int lane = 0; lane < batch.worlds.size() && failing.size() < most; lane++) {
      if (lanes.get(lane)) {
        failing.add(batch.worlds.get(lane));
      }
    }
    return failing;
  }
}

package org.lugger.search.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lugger.plan.check.Flaw;
import org.lugger.plan.check.PlanChecker;

/** Finds initial worlds in which a sequence of actions fails. */
final class Examiner {
  private static final int MOST_LISTED_WORLDS = 4096;
  private static final int MOST_LISTED_BITS = 1 << 16;
  private static final int RANDOM_WORLDS = 512;

  private final Context context;
  private final List<BitSet> firstSample;
  private final boolean isComplete;

  /** Worlds to try before the exact check, among them all that it has come up with. */
  private final List<BitSet> pool = new ArrayList<>();

  private Worlds packedPool;

  Examiner(Context context) {
    this.context = context;
    Sampler sampler = new Sampler(context, context.beliefs().initial());
    double count = sampler.count();
    boolean few =
        count <= 2 * Long.SIZE
            || (count <= MOST_LISTED_WORLDS && count * context.fluents() <= MOST_LISTED_BITS);
    firstSample = few ? sampler.all() : sampler.cover();
    isComplete = few && context.task().isDeterministic();
    addHardestFirst(few || count <= RANDOM_WORLDS ? sampler.all() : sampler.draw(RANDOM_WORLDS));
    packedPool = context.pack(pool);
  }

  /** A plan for a world that is far from the goal often serves nearer ones on its way. */
  private void addHardestFirst(List<BitSet> worlds) {
    int[] distances = context.relaxation().distances(context.pack(worlds));
    long[] order = new long[worlds.size()];
    for (int lane = 0; lane < order.length; lane++) {
      order[lane] = ((long) -distances[lane] << 32) | lane;
    }
    Arrays.sort(order);
    for (long entry : order) {
      pool.add(worlds.get((int) entry));
    }
  }

  BitSet hardWorld() {
    return pool.get(0);
  }

  /** All the worlds if they are few, else a cover of the open literals. */
  List<BitSet> firstSample() {
    return firstSample;
  }

  /** Up to so many failing worlds, without the cost of an exact check; it may miss rare ones. */
  List<BitSet> screen(int[] plan, int most) {
    return failing(plan, pool, packedPool, most);
  }

  /** Up to so many failing worlds; none only if the plan is valid. */
  List<BitSet> check(int[] plan, int most) {
    List<BitSet> screened = screen(plan, most);
    if (isComplete || !screened.isEmpty()) {
      return screened;
    }
    context.work().add(plan.length * 20L * context.fluents());
    Optional<Flaw> flaw = PlanChecker.check(context.beliefs(), context.sequence(plan));
    if (flaw.isEmpty()) {
      return List.of();
    }
    BitSet world = Objects.requireNonNull(flaw.get().world());
    List<BitSet> near = Neighbours.of(context, context.beliefs().initial(), world);
    List<BitSet> failing = failing(plan, near, context.pack(near), most);
    if (failing.isEmpty()) {
      // It fails only under outcomes that no lane takes.
      return List.of(world);
    }
    pool.addAll(failing);
    packedPool = context.pack(pool);
    return failing;
  }

  private List<BitSet> failing(int[] plan, List<BitSet> worlds, Worlds packed, int most) {
    BitSet lanes = context.simulator().failures(plan, packed);
    List<BitSet> failing = new ArrayList<>();
    for (int lane = 0; lane < worlds.size() && failing.size() < most; lane++) {
      if (lanes.get(lane)) {
        failing.add(worlds.get(lane));
      }
    }
    return failing;
  }
}

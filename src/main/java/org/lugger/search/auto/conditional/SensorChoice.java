package org.lugger.search.auto.conditional;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.lanes.Lanes;
import org.lugger.search.auto.lanes.Simulator;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.sampling.Sampler;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.support.Bits;
import org.lugger.support.Work;
import org.lugger.task.Conjunction;
import org.lugger.task.Formula;

/**
 * Chooses sensors by what they tell. A branch is found for one world, so it favours a question that
 * singles that world out, and leaves nearly all others together. This looks a few steps around for
 * a sensor that bears on the same matter, and tells more bits a step in the worst case.
 */
final class SensorChoice {
  /**
   * Some steps, and where they take two sets of worlds.
   *
   * @param near the assumed world and its neighbours, each of which differs from it in one matter
   * @param drawn worlds in proportion
   */
  private record Way(int[] steps, Worlds near, Worlds drawn) {}

  private final Context context;
  private final Simulator simulator;
  private final Way start;
  private final int drawnLanes;

  /** The neighbours that the given sensor tells apart. */
  private BitSet matter = new BitSet();

  private int @Nullable [] best;
  private double bestRate;
  private double leastBits;

  SensorChoice(Context context, BranchSpace space, BranchSpace.State state) {
    this.context = context;
    simulator = context.simulator();
    Sampler sampler = new Sampler(context, state.belief);
    int most = Tuning.Conditional.WORLDS_TO_RATE_A_SENSOR;
    List<BitSet> drawn = sampler.count() <= most ? sampler.all() : sampler.draw(most);
    drawnLanes = drawn.size();
    start = new Way(new int[0], space.view(state), context.pack(drawn));
  }

  /**
   * Steps that end with a sensor, and tell more than the given ones; null if none are found.
   *
   * @param byFar whether their sensor must also split the belief far more evenly
   */
  int @Nullable [] betterThan(int[] steps, boolean byFar) {
    Way given = start;
    for (int action : steps) {
      given = after(given, action);
    }
    matter = toldApart(given);
    bestRate = Tuning.Conditional.GAIN_FOR_ANOTHER_SENSOR * bits(given) / steps.length;
    leastBits = byFar ? Math.max(Tuning.Conditional.BITS_OF_AN_EVEN_SENSOR, 2 * bits(given)) : 0;
    Work work = context.work();
    long before = work.done();
    trySensors(start);
    long limit = Long.MAX_VALUE;
    Queue<Way> open = new ArrayDeque<>();
    open.add(start);
    Set<Worlds> seen = new HashSet<>();
    seen.add(start.drawn);
    // A further step pays only if one bit would make up for it.
    for (Way way = open.poll();
        way != null && bestRate * (way.steps.length + 2) < 1;
        way = open.poll()) {
      List<Way> further = new ArrayList<>();
      for (int action : simulator.applicable(way.near)) {
        Way next = context.action(action).senses() ? way : after(way, action);
        if (seen.add(next.drawn)) {
          further.add(next);
        }
      }
      limit =
          Math.min(
              limit, work.done() + Tuning.Conditional.WAYS_TO_A_SENSOR.after(work.done() - before));
      for (Way next : further) {
        if (work.done() >= limit) {
          return best;
        }
        trySensors(next);
        open.add(next);
      }
    }
    return best;
  }

  private void trySensors(Way way) {
    for (int action : simulator.applicable(way.near)) {
      Way next = context.action(action).senses() ? after(way, action) : null;
      double bits = next != null && toldApart(next).intersects(matter) ? bits(next) : 0;
      if (next != null && bits >= leastBits && bits / next.steps.length > bestRate) {
        best = next.steps;
        bestRate = bits / best.length;
      }
    }
  }

  private Way after(Way way, int action) {
    int[] steps = Arrays.copyOf(way.steps, way.steps.length + 1);
    steps[way.steps.length] = action;
    return new Way(steps, simulator.apply(action, way.near), simulator.apply(action, way.drawn));
  }

  /** The neighbours that read differently from the assumed world. */
  private BitSet toldApart(Way way) {
    BitSet apart = new BitSet();
    for (Formula observed : observations(way)) {
      BitSet lanes = where(observed, way.near);
      if (lanes.get(0)) {
        lanes.flip(0, way.near.lanes());
      }
      apart.or(lanes);
    }
    return apart;
  }

  /** The information in the likeliest reading. */
  private double bits(Way way) {
    BitSet all = new BitSet();
    all.set(0, drawnLanes);
    List<BitSet> readings = List.of(all);
    for (Formula observed : observations(way)) {
      BitSet lanes = where(observed, way.drawn);
      List<BitSet> finer = new ArrayList<>();
      for (BitSet reading : readings) {
        for (BitSet part : List.of(Bits.shared(reading, lanes), Bits.without(reading, lanes))) {
          if (!part.isEmpty()) {
            finer.add(part);
          }
        }
      }
      readings = finer;
    }
    int largest = 1;
    for (BitSet reading : readings) {
      largest = Math.max(largest, reading.cardinality());
    }
    return StrictMath.log((double) drawnLanes / largest) / StrictMath.log(2);
  }

  private List<Formula> observations(Way way) {
    return context.action(way.steps[way.steps.length - 1]).observations();
  }

  private BitSet where(Formula formula, Worlds worlds) {
    Conjunction condition = Conjunction.asWritten(formula);
    long[] lanes = new long[worlds.words()];
    for (int word = 0; word < lanes.length; word++) {
      lanes[word] = Lanes.where(condition, worlds, word);
    }
    context.work().add(50);
    return BitSet.valueOf(lanes);
  }
}

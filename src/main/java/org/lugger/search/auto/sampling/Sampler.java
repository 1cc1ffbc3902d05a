package org.lugger.search.auto.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.lugger.belief.Belief;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.support.Work;

/** Draws worlds from a belief. */
public final class Sampler {

  private final Diagram diagram;
  private final Work work;
  private final SplittableRandom random;
  private final int levels;

  /** For each node, the logarithm of the share of assignments that satisfy it. */
  private final double[] logShare;

  private final double[] chanceOfTrue;

  public Sampler(Context context, Belief belief) {
    this(
        new Diagram(context.beliefs().encoding(), belief, context.work()),
        context.work(),
        context.seed());
  }

  Sampler(Diagram diagram, Work work, long seed) {
    this.diagram = diagram;
    this.work = work;
    random = new SplittableRandom(seed);
    levels = diagram.fluentAt.length;
    logShare = new double[diagram.size()];
    chanceOfTrue = new double[diagram.size()];
    logShare[Diagram.FALSE] = Double.NEGATIVE_INFINITY;
    for (int node = Diagram.TRUE + 1; node < logShare.length; node++) {
      double low = logShare[diagram.child(node, false)];
      double high = logShare[diagram.child(node, true)];
      double ratio = StrictMath.exp(-Math.abs(high - low));
      logShare[node] = Math.max(low, high) + StrictMath.log((1 + ratio) / 2);
      chanceOfTrue[node] = (high >= low ? 1 : ratio) / (1 + ratio);
    }
  }

  /** The number of worlds, up to rounding; infinite if a double cannot hold it. */
  public double count() {
    return Math.rint(StrictMath.exp(logShare[diagram.root] + levels * StrictMath.log(2)));
  }

  public List<BitSet> all() {
    List<BitSet> worlds = new ArrayList<>();
    list(diagram.root, 0, diagram.blankWorld(), worlds);
    work.add((long) worlds.size() * levels);
    return worlds;
  }

  private void list(int node, int level, BitSet world, List<BitSet> worlds) {
    if (node != Diagram.FALSE && level == levels) {
      worlds.add((BitSet) world.clone());
    } else if (node != Diagram.FALSE) {
      boolean tested = diagram.level(node) == level;
      world.set(diagram.fluentAt[level]);
      list(tested ? diagram.child(node, true) : node, level + 1, world, worlds);
      world.clear(diagram.fluentAt[level]);
      list(tested ? diagram.child(node, false) : node, level + 1, world, worlds);
    }
  }

  /** Worlds drawn uniformly and independently. */
  public List<BitSet> draw(int count) {
    List<BitSet> worlds = new ArrayList<>();
    boolean[] nothing = new boolean[2 * levels];
    byte[] noLeaning = new byte[diagram.size()];
    while (worlds.size() < count) {
      worlds.add(walk(nothing, noLeaning));
    }
    return worlds;
  }

  /** Few worlds that make each open literal true somewhere, and random ones to fill the word. */
  public List<BitSet> cover() {
    List<BitSet> worlds = new ArrayList<>();
    boolean[] wanted = new boolean[2 * levels];
    Arrays.fill(wanted, true);
    byte[] leaning = new byte[diagram.size()];
    while (worlds.size() < Tuning.Sampling.LARGEST_COVER && lean(wanted, leaning) > 0) {
      worlds.add(walk(wanted, leaning));
    }
    worlds.addAll(draw(worlds.isEmpty() ? 1 : Math.floorMod(-worlds.size(), Long.SIZE)));
    return worlds;
  }

  /** Worlds with as few true fluents as can be, in which as many as can be are true somewhere. */
  public List<BitSet> sparseCover() {
    List<BitSet> worlds = new ArrayList<>();
    BitSet met = new BitSet();
    long[] cost = new long[diagram.size()];
    cost[Diagram.FALSE] = Long.MAX_VALUE / 2;
    boolean[] high = new boolean[cost.length];
    for (int before = -1;
        before < met.cardinality() && worlds.size() < Tuning.Sampling.LARGEST_SPARSE_COVER; ) {
      before = met.cardinality();
      for (int node = Diagram.TRUE + 1; node < cost.length; node++) {
        long ifTrue =
            cost[diagram.child(node, true)]
                + levels
                + (met.get(diagram.fluentAt[diagram.level(node)]) ? 1 : 0);
        high[node] = ifTrue < cost[diagram.child(node, false)];
        cost[node] = high[node] ? ifTrue : cost[diagram.child(node, false)];
      }
      BitSet world = diagram.blankWorld();
      for (int node = diagram.root; node != Diagram.TRUE; node = diagram.child(node, high[node])) {
        world.set(diagram.fluentAt[diagram.level(node)], high[node]);
      }
      met.or(world);
      worlds.add(world);
      work.add(3L * cost.length);
    }
    return worlds;
  }

  /** Points each node to the child with more wanted literals; gives the most that a world has. */
  private int lean(boolean[] wanted, byte[] leaning) {
    int[] freeAbove = new int[levels + 1];
    for (int level = 0; level < levels; level++) {
      freeAbove[level + 1] =
          freeAbove[level] + (wanted[2 * level] || wanted[2 * level + 1] ? 1 : 0);
    }
    // Counts the levels above a node as free, so that edges that skip levels need no care.
    int[] most = new int[diagram.size()];
    most[Diagram.FALSE] = Integer.MIN_VALUE / 2;
    most[Diagram.TRUE] = freeAbove[levels];
    for (int node = Diagram.TRUE + 1; node < most.length; node++) {
      int level = diagram.level(node);
      int low = most[diagram.child(node, false)] + (wanted[2 * level] ? 1 : 0);
      int high = most[diagram.child(node, true)] + (wanted[2 * level + 1] ? 1 : 0);
      most[node] = Math.max(low, high) - freeAbove[level + 1] + freeAbove[level];
      leaning[node] = (byte) Integer.signum(high - low);
    }
    work.add(3L * most.length + levels);
    return most[diagram.root];
  }

  /** Follows the leanings, and chance where there is none; strikes off the literals it meets. */
  private BitSet walk(boolean[] wanted, byte[] leaning) {
    BitSet world = diagram.blankWorld();
    int node = diagram.root;
    for (int level = 0; level < levels; level++) {
      boolean value;
      if (diagram.level(node) == level) {
        value = leaning[node] == 0 ? random.nextDouble() < chanceOfTrue[node] : leaning[node] > 0;
        node = diagram.child(node, value);
      } else {
        boolean high = wanted[2 * level + 1];
        value = high == wanted[2 * level] ? random.nextBoolean() : high;
      }
      wanted[2 * level + (value ? 1 : 0)] = false;
      if (value) {
        world.set(diagram.fluentAt[level]);
      }
    }
    work.add(20 + 4L * levels);
    return world;
  }
}

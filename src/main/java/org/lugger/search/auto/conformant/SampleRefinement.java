package org.lugger.search.auto.conformant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.greedy.Shortener;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.portfolio.StrategyContext;
import org.lugger.search.auto.sampling.InitialWorlds;
import org.lugger.search.auto.tuning.Tuning;

/**
 * Plans for a sample of the initial worlds, and adds those in which the plan fails until there are
 * none. A sample without a plan proves that the task has none.
 */
final class SampleRefinement implements Strategy {
  /** A plan as it was found, and as it is to be checked after so many tries at shortening it. */
  private record Candidate(int[] found, int[] plan, int tries) {}

  private final StrategyContext own;
  private final Context context;
  private SequenceSearch kind;
  private final Examiner examiner;
  private final SampleSpace space;
  private final List<BitSet> sample;

  /** Whether the sample has all the worlds, so that a plan for it needs no screening. */
  private final boolean isWhole;

  /** The steps before the search's start: a plan that missed nothing but the goal. */
  private int[] prefix = new int[0];

  private Search<Worlds> search;
  private @Nullable Candidate candidate;

  /** Those of its earlier searches; to propose a plan and to check one count too. */
  private int earlierAdvances;

  private int refinements;
  private long restartAt = Long.MAX_VALUE;

  /** Takes over where plans fail under outcomes that a sample does not show. */
  private @Nullable ExactSearch exact;

  SampleRefinement(
      StrategyContext own, Context context, SequenceSearch kind, InitialWorlds initial) {
    this.own = own;
    this.context = context;
    this.kind = kind;
    examiner = new Examiner(context, initial);
    space = new SampleSpace(context);
    sample =
        new ArrayList<>(
            kind == SequenceSearch.WORLD_BY_WORLD
                ? List.of(examiner.hardWorld())
                : kind.climbs() ? initial.wide(context) : initial.narrow(context));
    isWhole =
        context.task().isDeterministic()
            && sample.size() == initial.count(context)
            && new HashSet<>(sample).size() == sample.size();
    search = kind.start(context, space, context.pack(sample));
  }

  @Override
  public boolean step() {
    if (exact != null) {
      return exact.step();
    }
    if (candidate != null) {
      Candidate checked = candidate;
      candidate = null;
      return check(checked);
    }
    boolean ended = search.advance();
    int[] rest = search.plan();
    if (rest != null) {
      propose(afterPrefix(rest), 0);
      return true;
    }
    if (ended && search.opening().length > 0) {
      kind = SequenceSearch.GOAL_BY_GOAL;
      searchAfter(afterPrefix(search.opening()));
    } else if (prefix.length > 0 && (ended || context.work().done() > restartAt)) {
      searchAfter(new int[0]);
    } else if (ended) {
      if (search.isComplete()) {
        own.proveUnsolvable(ConformantLineup.PROOF);
      }
      return false;
    }
    return !kind.hasOutgrown(search);
  }

  @Override
  public int advances() {
    return earlierAdvances + search.advances() + (exact == null ? 0 : exact.advances());
  }

  private int[] afterPrefix(int[] steps) {
    int[] whole = Arrays.copyOf(prefix, prefix.length + steps.length);
    System.arraycopy(steps, 0, whole, prefix.length, steps.length);
    return whole;
  }

  /**
   * Makes a plan for the sample the candidate, shortened, unless worlds are at hand in which it
   * fails.
   */
  private void propose(int[] found, int tries) {
    List<BitSet> failing = isWhole ? List.of() : examiner.screen(found, mostNewWorlds());
    if (failing.isEmpty()) {
      candidate =
          new Candidate(
              found, tries == Tuning.Conformant.TRIES_TO_SHORTEN ? found : shortened(found), tries);
      earlierAdvances++;
      own.awaitNews();
    } else if (refine(failing, found)) {
      searchAfter(found);
    }
  }

  /**
   * Offers the candidate if it is valid; otherwise learns from it. Says whether the search goes on.
   */
  private boolean check(Candidate checked) {
    earlierAdvances++;
    int[] plan = checked.plan;
    if (!own.wants(plan.length, plan.length)) {
      return false;
    }
    boolean isShortened = plan.length < checked.found.length;
    List<BitSet> failing =
        isWhole || !isShortened ? List.of() : examiner.screen(plan, mostNewWorlds());
    failing = failing.isEmpty() ? examiner.check(plan, mostNewWorlds()) : failing;
    if (failing.isEmpty()) {
      own.offer(context.sequence(plan));
      return false;
    }
    if (refine(failing, plan)) {
      if (isShortened) {
        // The fault may lie in the shortening alone, which the larger sample will then prevent.
        propose(checked.found, checked.tries + 1);
      } else {
        searchAfter(plan);
      }
    }
    return true;
  }

  private int mostNewWorlds() {
    return Math.max(kind == SequenceSearch.WORLD_BY_WORLD ? 1 : Long.SIZE, sample.size() / 4);
  }

  private int[] shortened(int[] plan) {
    long patience = Tuning.Conformant.SHORTENING.after(context.work().done());
    return new Shortener<>(context, space).shorten(plan, context.pack(sample), patience);
  }

  /**
   * Adds worlds to the sample, and says whether that is of use. If not, exact beliefs take over.
   */
  private boolean refine(List<BitSet> failing, int[] steps) {
    sample.addAll(failing);
    if (!context.task().isDeterministic()
        && (++refinements > Tuning.Conformant.MOST_REFINEMENTS_WITH_OUTCOMES
            || context.simulator().failures(steps, context.pack(sample)).isEmpty())) {
      exact = new ExactSearch(own, context, kind);
    }
    return exact == null;
  }

  /** Searches on from the end of the steps if they apply in the whole sample, else afresh. */
  private void searchAfter(int[] steps) {
    Worlds initial = context.pack(sample);
    Worlds reached = context.simulator().run(steps, initial);
    prefix = reached == null ? new int[0] : steps;
    earlierAdvances += search.advances();
    search = kind.start(context, space, reached == null ? initial : reached);
    restartAt = 2 * context.work().done() + Tuning.Conformant.WORK_BEFORE_RESTART;
  }
}

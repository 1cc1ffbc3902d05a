package org.lugger.search.auto.conformant;

import org.lugger.belief.Belief;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.greedy.Shortener;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.portfolio.StrategyContext;
import org.lugger.search.auto.tuning.Tuning;

/** A search over exact beliefs, whose plans need no refinement. */
final class ExactSearch implements Strategy {
  private final StrategyContext own;
  private final Context context;
  private final SequenceSearch kind;
  private final ExactSpace space;
  private final Search<Belief> search;

  ExactSearch(StrategyContext own, Context context, SequenceSearch kind) {
    this.own = own;
    this.context = context;
    this.kind = kind;
    space = new ExactSpace(context);
    search = kind.start(context, space, context.beliefs().initial());
  }

  @Override
  public boolean step() {
    if (!search.advance()) {
      return !kind.hasOutgrown(search);
    }
    int[] plan = search.plan();
    if (plan != null) {
      long patience = Tuning.Conformant.SHORTENING.after(context.work().done());
      own.offer(
          context.sequence(
              new Shortener<>(context, space)
                  .shorten(plan, context.beliefs().initial(), patience)));
    } else if (search.isComplete()) {
      own.proveUnsolvable(ConformantLineup.PROOF);
    }
    return false;
  }

  @Override
  public int advances() {
    return search.advances();
  }
}

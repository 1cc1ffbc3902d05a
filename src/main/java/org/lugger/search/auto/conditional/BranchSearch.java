package org.lugger.search.auto.conditional;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.greedy.HillClimb;
import org.lugger.search.auto.greedy.RelaxedSearch;
import org.lugger.search.auto.greedy.Slope;
import org.lugger.search.auto.tuning.Tuning;

/** The search for one branch. In the narrow style, more guides join in if the first takes long. */
final class BranchSearch {
  private static final List<RelaxedSearch.Guide> NARROW_GUIDES =
      List.of(
          RelaxedSearch.Guide.GOAL_BY_GOAL,
          RelaxedSearch.Guide.ACTIONS,
          RelaxedSearch.Guide.CERTAINTY);

  private final Context context;
  private final Style style;
  private final BranchSpace space;
  private final BranchSpace.State start;
  private final List<Search<BranchSpace.State>> searches = new ArrayList<>();
  private final long workBefore;
  private final long expandedBefore;
  private int turn;
  private long turnEnd;
  private int advancesBefore;

  BranchSearch(Context context, Style style, BranchSpace space, BranchSpace.State start) {
    this.context = context;
    this.style = style;
    this.space = space;
    this.start = start;
    workBefore = context.work().done();
    expandedBefore = context.progress().expanded();
    turnEnd = workBefore + Tuning.Conditional.HEAD_START;
    addSearch();
  }

  private void addSearch() {
    Search<BranchSpace.State> search =
        switch (style) {
          case NARROW -> new RelaxedSearch<>(context, space, NARROW_GUIDES.get(searches.size()));
          case SHALLOW -> new RelaxedSearch<>(context, space, RelaxedSearch.Guide.SENSING_FIRST);
          case STEPWISE -> new HillClimb<>(context, space, Slope.NEAREST_FACT);
        };
    search.start(start);
    searches.add(search);
  }

  private Search<BranchSpace.State> current() {
    return searches.get(turn % searches.size());
  }

  /** Takes one step; true if the search has ended. */
  boolean advance() {
    long done = context.work().done();
    if (style == Style.NARROW && done >= turnEnd) {
      boolean staysAlone = turn == 0 && current().advances() > advancesBefore + 1;
      advancesBefore = current().advances();
      turnEnd =
          done + (staysAlone ? Tuning.Conditional.HEAD_START : Tuning.Scheduling.SHORTEST_TURN);
      if (!staysAlone && ++turn < NARROW_GUIDES.size()) {
        addSearch();
      }
    }
    return current().advance();
  }

  /** Once it has ended: the branch, shortened; null if there is none. */
  @Nullable Branch branch() {
    List<Search.Node<BranchSpace.State>> path = current().path();
    if (path.isEmpty()) {
      return null;
    }
    Branch branch = new Branch(context, space, path);
    // A search that went straight there leaves little to gain.
    if (style != Style.STEPWISE
        && context.progress().expanded() - expandedBefore > 3L * branch.length()) {
      branch.shorten((context.work().done() - workBefore) / 2);
    }
    branch.askFirst();
    return branch;
  }
}

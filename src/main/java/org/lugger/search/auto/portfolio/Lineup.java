package org.lugger.search.auto.portfolio;

import java.util.List;
import org.lugger.plan.Assumptions;
import org.lugger.search.auto.tuning.ExtraWork;
import org.lugger.search.auto.tuning.Share;
import org.lugger.task.Task;

/**
 * The strategies for one task, and the rules of their race.
 *
 * @param exhausted why there is no answer, if all of them end without one
 */
public record Lineup(List<Entry> entries, Ranking ranking, ExtraWork patience, String exhausted) {
  /** Gives the lineup for each kind of task. */
  public interface Table {
    Lineup of(Task task, Assumptions assumptions);
  }

  /** A strategy, and its share of the work. Of two that are equally due, the earlier goes first. */
  public record Entry(Strategy.Factory factory, Share share, Phase phase) {
    public Entry(Strategy.Factory factory, Share share) {
      this(factory, share, Phase.THROUGHOUT);
    }
  }

  /** When a strategy takes part. */
  public enum Phase {
    THROUGHOUT,
    UNTIL_A_PLAN
  }
}

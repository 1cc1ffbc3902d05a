package org.lugger.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run and its result.
 *
 * @param experiments the names of those that share it
 * @param machine where it ran; null if it has not
 */
public record Row(
    Run run, String key, List<String> experiments, Result result, @Nullable Machine machine) {
  public Instance problem() {
    return run.problem();
  }

  public Configuration configuration() {
    return run.configuration();
  }
}

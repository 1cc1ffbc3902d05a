package org.lugger.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lugger.limit.Deadline;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.check.Flaw;
import org.lugger.task.Task;

/** Runs the planner that the settings name. */
public final class Planning {
  private Planning() {}

  /** The values of a setting that takes a name; empty for any other. */
  public static List<String> choices(String setting) {
    return switch (setting) {
      case "planner" -> List.of("auto", "pond", "caltalt");
      case "heuristic" ->
          List.of(
              "zero card card-gap state-max sg-max sg-sum sg-level sg-rp sg1-max sg1-sum sg1-level sg1-rp mg-m-max mg-m-sum mg-m-level mg-m-rp mg-s-max mg-s-sum mg-s-level mg-s-rp mg-rpu lug-m-max lug-m-sum lug-m-level lug-s-max lug-s-sum lug-s-level lug-rp slug-rp"
                  .split(" "));
      case "mutex" -> List.of("nx", "stx", "dyx", "fx", "dyx-sx", "dyx-ix", "fx-sx", "fx-ix");
      case "bdd" -> List.of("javabdd", "builtin");
      case "labels" -> List.of("auto", "bdd", "bits");
      default -> List.of();
    };
  }

  /** Whether changing this setting could change the run. */
  public static boolean matters(String setting, Settings settings) {
    return true;
  }

  /** Why the settings mean nothing together, if so. */
  public static Optional<String> meaningless(Settings settings) {
    return Optional.empty();
  }

  /** Searches, and checks exactly any plan that it finds. */
  public static SearchResult solve(
      Task task, Settings settings, Deadline deadline, Progress progress) {
    throw new UnsupportedOperationException("no planner yet");
  }

  /** The heuristic's value between the initial belief and the goal; infinite if unreachable. */
  public static double estimate(
      Task task, Settings settings, Deadline deadline, Progress progress) {
    throw new UnsupportedOperationException("no heuristic yet");
  }

  /** The exact number of initial worlds. */
  public static BigInteger countWorlds(Task task, Deadline deadline) {
    throw new UnsupportedOperationException("no beliefs yet");
  }

  /** The exact verdict on a plan: its first flaw, or none. */
  public static Optional<Flaw> check(Task task, GroundPlan plan, Deadline deadline) {
    throw new UnsupportedOperationException("no checker yet");
  }
}

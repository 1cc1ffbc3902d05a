package org.lugger.experiment.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lugger.Outcome;
import org.lugger.Statistics;
import org.lugger.experiment.Ending;
import org.lugger.experiment.Limits;
import org.lugger.experiment.store.Reply;
import org.lugger.plan.Plan;

class OwnPlannerTest {
  private static Reply solvedAfter(double ms, String warning) {
    Statistics cost = new Statistics(0, 0, ms, 0, 0, "builtin", 0);
    Outcome outcome = new Outcome.Solved(new Plan(null, List.of()), 0, cost, List.of(warning));
    return OwnPlanner.replyTo(outcome, new Limits(1, 64));
  }

  @Test
  void aPlanThatWasHeldAtTheLimitCountsButOneThatCameLateDoesNot() {
    Reply held = solvedAfter(1001, "the search for a better plan was cut short: no time");
    assertEquals(Ending.SOLVED, held.result().status());
    assertTrue(OwnPlanner.wasCutShort(held));
    assertEquals(Ending.TIMEOUT, solvedAfter(1001, "another warning").result().status());
    assertFalse(OwnPlanner.wasCutShort(solvedAfter(999, "another warning")));
  }
}

package org.lugger.search.auto.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lugger.oracle.Fixpoints;
import org.lugger.oracle.RandomTasks;
import org.lugger.oracle.Searches;
import org.lugger.plan.Assumptions;
import org.lugger.plan.GroundPlan;
import org.lugger.planning.Planning;
import org.lugger.search.Progress;
import org.lugger.search.SearchResult;
import org.lugger.support.Deadline;
import org.lugger.task.Task;
import org.lugger.task.ground.Tasks;

class PolicyPlannerTest {
  private static SearchResult solve(Task task, boolean loops, boolean seesAll) {
    return Searches.solve(task, Searches.settings("auto").under(new Assumptions(loops, seesAll)));
  }

  private static GroundPlan agreed(Task task, boolean loops, boolean seesAll, long seed) {
    SearchResult result = solve(task, loops, seesAll);
    assertEquals(
        Fixpoints.hasPlan(task, loops, seesAll),
        result instanceof SearchResult.Found,
        "seed " + seed);
    if (result instanceof SearchResult.Found found) {
      assertTrue(Fixpoints.works(task, found.plan()), "seed " + seed);
      assertTrue(loops || found.plan().topologicalOrder().isPresent(), "seed " + seed);
      return found.plan();
    }
    assertInstanceOf(SearchResult.Unsolvable.class, result, "seed " + seed);
    return null;
  }

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void agreesWithTheFixpoint(boolean loops, boolean seesAll) {
    int solved = 0;
    int looping = 0;
    int seeds = 600;
    for (long seed = 0; seed < seeds; seed++) {
      GroundPlan plan =
          agreed(
              seed % 3 == 0 ? RandomTasks.any(seed) : RandomTasks.chancy(seed, seesAll ? 1 : -1),
              loops,
              seesAll,
              seed);
      solved += plan == null ? 0 : 1;
      looping += plan != null && plan.length() == GroundPlan.UNBOUNDED ? 1 : 0;
    }
    assertTrue(solved > 50 && solved < seeds - 50, solved + " solved");
    assertTrue(!loops || looping > 10, looping + " with loops");
  }

  private static final String TRAIL =
      """
      (define (domain trail)
        (:predicates (at ?p) (path ?p ?q) (cache ?p) (fed) (ford ?p ?q) (swept))
        (:action walk :parameters (?p ?q) :precondition (and (at ?p) (path ?p ?q) (fed))
          :effect (and (not (at ?p)) (at ?q) (oneof (and) (not (fed)))))
        (:action wade :parameters (?p ?q) :precondition (and (at ?p) (ford ?p ?q) (not (swept)))
          :effect (and (not (at ?p)) (oneof (at ?q) (swept) (at ?p))))
        (:action eat :parameters (?p) :precondition (and (at ?p) (cache ?p))
          :effect (oneof (and) (and (fed) (not (cache ?p))))))
      """;

  private static Task trail(int places, IntFunction<String> factsOf, String more) {
    String objects =
        IntStream.range(0, places).mapToObj(p -> "p" + p).collect(Collectors.joining(" "));
    String facts =
        IntStream.range(0, places - 1).mapToObj(factsOf).collect(Collectors.joining(" "));
    return Tasks.read(
        TRAIL,
        "(define (problem t) (:domain trail) (:objects %s) (:init (at p0) (fed) %s %s) (:goal (at p%d)))"
            .formatted(objects, facts, more, places - 1));
  }

  @Test
  void deadEndsAmongPlacesAreLearntSoundly() {
    int solved = 0;
    for (long seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Task task =
          trail(
              6,
              p ->
                  "(path p%d p%d) (path p%d p%d) (ford p%d p%d)"
                          .formatted(
                              p,
                              random.nextInt(6),
                              p,
                              Math.min(5, p + 1 + random.nextInt(2)),
                              p,
                              random.nextInt(6))
                      + (random.nextInt(3) == 0 ? "" : " (cache p" + p + ")"),
              "");
      solved += agreed(task, true, true, seed) == null ? 0 : 1;
    }
    assertTrue(solved > 30 && solved < 290, solved + " solved");
  }

  @Test
  void aPlanStaysSmallWhereItsStatesAreAstronomicallyMany() {
    Task task =
        trail(100, p -> "(path p%d p%d) (cache p%d)".formatted(p, p + 1, p), "(ford p0 p99)");
    assertEquals(99 + 98, ((SearchResult.Found) solve(task, true, true)).plan().size());
  }

  @Test
  void manyInitialWorldsShareABranch() {
    String lamps = IntStream.range(0, 40).mapToObj(i -> "l" + i).collect(Collectors.joining(" "));
    Task task =
        Tasks.read(
            """
        (define (domain lamps) (:predicates (on ?l) (left) (out))
          (:action go-left :precondition (left) :effect (oneof (out) (and)))
          (:action go-right :precondition (not (left)) :effect (out))
          (:action flip :parameters (?l) :effect (on ?l)))""",
            "(define (problem p) (:domain lamps) (:objects %s) (:init (unknown (left)) %s) (:goal (out)))"
                .formatted(lamps, lamps.replaceAll("(\\w+)", "(unknown (on $1))")));
    GroundPlan plan = ((SearchResult.Found) solve(task, true, true)).plan();
    assertEquals(2, plan.size());
    assertFalse(plan.nodes().get(plan.root()).acts());
  }

  private static String names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).collect(Collectors.joining(" "));
  }

  /** The size of the plan, which may take no more than so much work. */
  private static int sizeWithin(long work, Task task) {
    Progress counts = new Progress(warning -> {});
    SearchResult result =
        Planning.solve(
            task,
            Searches.settings("auto").under(new Assumptions(true, true)),
            Deadline.none(),
            counts);
    assertTrue(counts.work() <= work, counts.work() + " work");
    return assertInstanceOf(SearchResult.Found.class, result).plan().size();
  }

  @ParameterizedTest
  @CsvSource({
    "(forall (?p - part) (shelved ?p)), false",
    "(forall (?p - part) (shelved ?p)), true",
    "(forall (?p - part) (exists (?s - shelf) (on ?p ?s))), false",
    "(closed), false"
  })
  void anOutcomeThatWasUsedNoLongerSplitsThePlan(String goal, boolean weighed) {
    String domain =
        """
      (define (domain store) (:types part shelf) (:constants x y z - shelf)
        (:predicates (weighed ?p) (fits ?p ?s) (lit ?s) (dark) (on ?p ?s) (shelved ?p) (closed))
        (:action weigh :parameters (?p - part) :precondition (not (weighed ?p))
          :effect (and (weighed ?p) (oneof (fits ?p x) (fits ?p y) (fits ?p z))))
        (:action light :parameters (?s - shelf) :precondition (dark) :effect (and (lit ?s) (not (dark))))
        (:action dim :parameters (?s - shelf) :precondition (lit ?s) :effect (and (dark) (not (lit ?s))))
        (:action put :parameters (?p - part ?s - shelf) :precondition (and (fits ?p ?s) (lit ?s))
          :effect (and (on ?p ?s) (shelved ?p)))
        (:action close :precondition (forall (?p - part) (shelved ?p)) :effect (closed)))""";
    String parts = names("p", 9);
    String known =
        parts.replaceAll("(\\w+)", "(weighed $1) (oneof (fits $1 x) (fits $1 y) (fits $1 z))");
    Task task =
        Tasks.read(
            domain,
            "(define (problem p) (:domain store) (:objects %s - part) (:init (dark) %s) (:goal %s))"
                .formatted(parts, weighed ? known : "", goal));
    assertTrue(sizeWithin(20_000_000, task) <= 9 * 12);
  }

  @Test
  void aLongerWayIsTakenIfItRisksLess() {
    Task task =
        Tasks.read(
            """
          (define (domain hike) (:predicates (at ?p) (path ?p ?q) (scree ?p ?q) (hurt))
            (:action walk :parameters (?p ?q) :precondition (and (at ?p) (path ?p ?q))
              :effect (and (not (at ?p)) (at ?q)))
            (:action scramble :parameters (?p ?q) :precondition (and (at ?p) (scree ?p ?q) (not (hurt)))
              :effect (and (not (at ?p)) (at ?q) (oneof (and) (hurt))))
            (:action rest :precondition (hurt) :effect (not (hurt))))""",
            """
          (define (problem p) (:domain hike) (:objects a b c d e u v w x)
            (:init (at a) (scree a b) (scree b c) (scree c d) (scree d e)
              (path a u) (path u v) (path v w) (path w x) (path x e))
            (:goal (at e)))""");
    assertEquals(5, sizeWithin(1_000_000, task));
  }

  /** The relaxed task lets the porter share a ledge with the climber, unless it knows the mutex. */
  @Test
  void suppliesAreLaidOutWhereNoHelpCanCome() {
    String domain =
        """
      (define (domain ledges) (:types ledge rope) (:constants camp - ledge)
        (:predicates (climber ?l) (porter ?l) (empty ?l) (up ?l ?m) (lies ?r ?l) (carried ?r) (stuck))
        (:action climb :parameters (?l ?m - ledge) :precondition (and (climber ?l) (up ?l ?m) (empty ?m) (not (stuck)))
          :effect (and (not (climber ?l)) (climber ?m) (empty ?l) (not (empty ?m)) (oneof (and) (stuck))))
        (:action follow :parameters (?l ?m - ledge)
          :precondition (and (porter ?l) (or (up ?l ?m) (up ?m ?l)) (empty ?m))
          :effect (and (not (porter ?l)) (porter ?m) (empty ?l) (when (not (= ?m camp)) (not (empty ?m)))))
        (:action take :parameters (?r - rope ?l - ledge) :precondition (and (porter ?l) (lies ?r ?l))
          :effect (and (carried ?r) (not (lies ?r ?l))))
        (:action lay :parameters (?r - rope ?l - ledge) :precondition (and (porter ?l) (carried ?r))
          :effect (and (lies ?r ?l) (not (carried ?r))))
        (:action free :parameters (?r - rope ?l - ledge) :precondition (and (climber ?l) (stuck) (lies ?r ?l))
          :effect (and (not (stuck)) (not (lies ?r ?l)))))""";
    String ropes = names("r", 8);
    String problem =
        """
      (define (problem p) (:domain ledges) (:objects a b top - ledge %s - rope)
        (:init (climber camp) (porter camp) (empty camp) (empty a) (empty b) (empty top)
          (up camp a) (up a b) (up b top) %s)
        (:goal (climber top)))""";
    Task task =
        Tasks.read(domain, problem.formatted(ropes, ropes.replaceAll("(\\w+)", "(lies $1 camp)")));
    assertTrue(sizeWithin(20_000_000, task) <= 30);
  }

  @Test
  void estimatesDoNotWalkAllOfVeryManyActions() {
    Task task =
        Tasks.read(
            """
          (define (domain vans) (:types van town) (:predicates (at ?v ?t) (served ?t))
            (:action drive :parameters (?v - van ?t ?u - town) :precondition (at ?v ?t)
              :effect (and (not (at ?v ?t)) (at ?v ?u)))
            (:action serve :parameters (?v - van ?t - town) :precondition (at ?v ?t)
              :effect (oneof (and) (served ?t))))""",
            "(define (problem p) (:domain vans) (:objects %s - van %s - town) (:init %s) (:goal (forall (?t - town) (served ?t))))"
                .formatted(
                    names("v", 10),
                    names("t", 40),
                    names("v", 10).replaceAll("(\\w+)", "(at $1 t0)")));
    assertEquals(79, sizeWithin(100_000_000, task));
  }

  /** The belief after a failed try is the same each time, but only one key can ever fit. */
  @Test
  void aLoopGivesEachStateOfABeliefItsChance() {
    Task task =
        Tasks.read(
            """
        (define (domain keys) (:predicates (a) (open))
          (:action try-a :effect (oneof (when (a) (open)) (and)) :observe (open))
          (:action try-b :effect (oneof (when (not (a)) (open)) (and)) :observe (open)))""",
            "(define (problem p) (:domain keys) (:init (unknown (a))) (:goal (open)))");
    assertEquals(2, agreed(task, true, false, 0).size());
  }

  @Test
  void anActionWithTooManyOutcomesToListServesAPlanAndAProof() {
    String domain =
        """
        (define (domain coins) (:predicates (up ?c) (tossed) (won))
          (:action toss :effect (and (tossed) (forall (?c) (oneof (up ?c) (not (up ?c))))))
          (:action claim :parameters (?c) :precondition (and (tossed) %s) :effect (won)))""";
    String problem =
        "(define (problem p) (:domain coins) (:objects a b c d e f g h i j k l m) (:init) (:goal (won)))";
    assertEquals(
        2,
        ((SearchResult.Found) solve(Tasks.read(domain.formatted(""), problem), true, true))
            .plan()
            .size());
    assertInstanceOf(
        SearchResult.Unsolvable.class,
        solve(Tasks.read(domain.formatted("(won)"), problem), true, true));
  }
}

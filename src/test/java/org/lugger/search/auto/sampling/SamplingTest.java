package org.lugger.search.auto.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lugger.belief.BeliefSpace;
import org.lugger.oracle.Explicit;
import org.lugger.oracle.RandomTasks;
import org.lugger.oracle.Searches;
import org.lugger.search.auto.greedy.CompiledTask;
import org.lugger.search.auto.greedy.Context;
import org.lugger.support.Deadline;
import org.lugger.support.Work;
import org.lugger.task.Task;

/** Samples of the initial belief against its explicit set of states. */
class SamplingTest {
  private static Context context(Task task) {
    return new CompiledTask()
        .contextFor(
            Searches.context(
                new BeliefSpace(task, "builtin", Deadline.none()), Searches.settings("auto")),
            new Work(Deadline.none()));
  }

  private static Set<Integer> states(List<BitSet> worlds) {
    return worlds.stream()
        .map(world -> world.stream().map(fluent -> 1 << fluent).sum())
        .collect(Collectors.toSet());
  }

  @Property(tries = 500, seed = "1")
  void aCoverShowsEveryOpenLiteral(@ForAll long seed) {
    Task task = RandomTasks.any(seed);
    Context context = context(task);
    Sampler sampler = new Sampler(context, context.beliefs().initial());
    Set<Integer> all = Explicit.initial(task);
    assertEquals(all, states(sampler.all()));
    assertEquals(all.size(), sampler.count());
    Set<Integer> cover = states(sampler.cover());
    assertTrue(all.containsAll(cover));
    assertEquals(all.stream().reduce((a, b) -> a | b), cover.stream().reduce((a, b) -> a | b));
    assertEquals(all.stream().reduce((a, b) -> a & b), cover.stream().reduce((a, b) -> a & b));
  }

  @Property(tries = 500, seed = "2")
  void neighboursAreAsNearAsCanBe(@ForAll long seed) {
    Task task = RandomTasks.any(seed);
    Context context = context(task);
    Set<Integer> all = Explicit.initial(task);
    for (int centre : all) {
      BitSet world = BitSet.valueOf(new long[] {centre});
      Set<Integer> near = states(Neighbours.of(context, context.beliefs().initial(), world));
      assertTrue(all.containsAll(near));
      for (int fluent = 0; fluent < task.fluents().size(); fluent++) {
        assertEquals(distance(all, centre, fluent), distance(near, centre, fluent));
      }
    }
  }

  private static int distance(Set<Integer> states, int centre, int differingFluent) {
    return states.stream()
        .filter(state -> ((state ^ centre) >> differingFluent) % 2 == 1)
        .mapToInt(state -> Integer.bitCount(state ^ centre))
        .min()
        .orElse(-1);
  }

  @Property(tries = 500, seed = "3")
  void consequencesAreWhatTheRemainingWorldsAgreeOn(@ForAll long seed) {
    Task task = RandomTasks.any(seed);
    Context context = context(task);
    Consequences consequences = new Consequences(context, context.beliefs().initial());
    Set<Integer> all = Explicit.initial(task);
    for (int literal = 0; literal < 2 * task.fluents().size(); literal++) {
      int learnt = literal;
      int own = 1 << literal / 2;
      if ((varying(all) & own) != 0) {
        Set<Integer> left =
            all.stream().filter(state -> Explicit.holds(state, learnt)).collect(Collectors.toSet());
        assertEquals(
            Set.of(varying(all) & ~varying(left) & ~own),
            states(List.of(consequences.of(literal))));
      }
    }
  }

  private static int varying(Set<Integer> states) {
    return states.stream().reduce(0, (a, b) -> a | b)
        & ~states.stream().reduce(-1, (a, b) -> a & b);
  }

  @Property(tries = 500, seed = "4")
  void aSparseCoverHasTheFewestTrueFluents(@ForAll long seed) {
    Task task = RandomTasks.any(seed);
    Context context = context(task);
    Set<Integer> all = Explicit.initial(task);
    int fewest = all.stream().mapToInt(Integer::bitCount).min().orElseThrow();
    for (int state : states(new Sampler(context, context.beliefs().initial()).sparseCover())) {
      assertTrue(all.contains(state));
      assertEquals(fewest, Integer.bitCount(state));
    }
  }
}

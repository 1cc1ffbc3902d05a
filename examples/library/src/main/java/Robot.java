import java.nio.file.Path;
import java.util.Set;
import org.lugger.Lugger;
import org.lugger.Outcome;
import org.lugger.Problem;
import org.lugger.plan.Execution;

/** Plans without knowing where the bomb is, and follows the plan in a world that it is in. */
public final class Robot {
  private Robot() {}

  public static void main(String[] args) {
    Outcome outcome =
        Lugger.solve(
            Problem.ofFiles(Path.of("../btcs/domain.pddl"), Path.of("../btcs/problem.pddl")));
    if (!(outcome instanceof Outcome.Solved solved)) {
      throw new IllegalStateException(((Outcome.Unsolved) outcome).message());
    }
    Set<String> world = Set.of("(in p2)");
    Execution execution = solved.plan().follow();
    while (!execution.isFinished()) {
      System.out.println(execution.action());
      execution.advance(execution.questions().stream().filter(world::contains).toList());
    }
  }
}

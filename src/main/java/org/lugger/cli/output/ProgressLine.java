package org.lugger.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lugger.BetterPlan;
import org.lugger.Listener;
import org.lugger.Statistics;
import org.lugger.support.Text;

/** Prints warnings and, on a terminal, one line that is rewritten while a search runs. */
public final class ProgressLine implements Listener {
  private static final double QUIET_MS = 500;

  private final PrintWriter err;
  private final boolean terminal = isTerminal();
  private int width;
  private @Nullable BetterPlan best;

  public ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void warning(String message) {
    clear();
    err.println("warning: " + message);
  }

  @Override
  public void betterPlan(BetterPlan plan) {
    best = plan;
  }

  @Override
  public void progress(Statistics cost) {
    if (terminal && cost.totalMs() > QUIET_MS) {
      String line =
          String.format(
                  Locale.ROOT,
                  "%.1f s: %,d expanded, %,d generated",
                  cost.totalMs() / 1000,
                  cost.expanded(),
                  cost.generated())
              + (best == null ? "" : "; best plan: " + describe(best));
      width = Math.max(width, line.length());
      err.print("\r" + line + " ".repeat(width - line.length()));
      err.flush();
    }
  }

  private static String describe(BetterPlan plan) {
    return Text.count(plan.planNodes(), "action")
        + (plan.planLength() >= 0 && plan.planLength() < plan.planNodes()
            ? ", length " + plan.planLength()
            : "");
  }

  public void clear() {
    if (width > 0) {
      // Two more columns, for the ^C that a terminal echoes.
      err.print("\r" + " ".repeat(width + 2) + "\r");
      err.flush();
      width = 0;
    }
  }

  /** Java only tells whether input and output are terminals; Linux tells it of standard error. */
  @SuppressWarnings("SystemConsoleNull")
  public static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }
}

package org.lugger;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The warnings of one call. Any thread may add one, and the listener hears each once. */
final class CallWarnings implements Consumer<String> {
  private final List<String> all = new ArrayList<>();
  private int heard;

  @Override
  public synchronized void accept(String warning) {
    all.add(warning);
  }

  synchronized List<String> all() {
    return List.copyOf(all);
  }

  synchronized @Nullable String nextUnheard() {
    return heard < all.size() ? all.get(heard++) : null;
  }
}

package org.lugger.experiment;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** An enum whose constants have names in files, such as {@code gave-up}. */
public interface Identified {
  static <T extends Enum<T>> T named(Class<T> type, String id) {
    return Enum.valueOf(type, id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  String name();

  @JsonValue
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

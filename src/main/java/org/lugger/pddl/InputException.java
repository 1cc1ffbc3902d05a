package org.lugger.pddl;

import org.jspecify.annotations.Nullable;

/** Input that we refuse. The message starts with the place, where one is known. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final boolean unsupported;

  private InputException(@Nullable Place place, String cause, boolean unsupported) {
    super(place == null ? cause : place.remark(cause));
    this.reason = cause;
    this.unsupported = unsupported;
  }

  /** The input is wrong. */
  public static InputException bad(@Nullable Place place, String cause) {
    return new InputException(place, cause, false);
  }

  /** The input may be right, but uses a feature that we lack or passes a limit. */
  public static InputException unsupported(@Nullable Place place, String cause) {
    return new InputException(place, cause, true);
  }

  /** The message without its place. */
  public String reason() {
    return reason;
  }

  public boolean isUnsupported() {
    return unsupported;
  }
}

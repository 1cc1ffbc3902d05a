package org.lugger.graph;

import java.util.Locale;

/** Which mutexes a graph computes, and between which worlds (section 6.2). */
public enum MutexScheme {
  NX(Kind.NONE, Scope.SAME_WORLD),
  STX(Kind.STATIC, Scope.SAME_WORLD),
  DYX(Kind.DYNAMIC, Scope.ALL_PAIRS),
  FX(Kind.INDUCED, Scope.ALL_PAIRS),
  DYX_SX(Kind.DYNAMIC, Scope.SAME_WORLD),
  DYX_IX(Kind.DYNAMIC, Scope.INTERSECTION),
  FX_SX(Kind.INDUCED, Scope.SAME_WORLD),
  FX_IX(Kind.INDUCED, Scope.INTERSECTION);

  /** Each kind includes those before it. */
  enum Kind {
    NONE,
    STATIC,
    DYNAMIC,
    INDUCED
  }

  enum Scope {
    SAME_WORLD,
    INTERSECTION,
    ALL_PAIRS
  }

  final Kind kind;
  final Scope scope;

  MutexScheme(Kind kind, Scope scope) {
    this.kind = kind;
    this.scope = scope;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static MutexScheme named(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public boolean crossesWorlds() {
    return scope != Scope.SAME_WORLD;
  }

  /** The scheme with the same kinds of mutex, within each world only. */
  public MutexScheme sameWorld() {
    if (!crossesWorlds()) {
      return this;
    }
    return kind == Kind.DYNAMIC ? DYX_SX : FX_SX;
  }
}

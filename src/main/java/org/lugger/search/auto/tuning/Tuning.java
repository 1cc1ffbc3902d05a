package org.lugger.search.auto.tuning;

/**
 * Every figure that tunes {@code auto}, with its reason. Work is in the units of {@link
 * org.lugger.support.Work}, of which a second has some hundreds of millions. {@code
 * scripts/measure} shows what a change does.
 */
public final class Tuning {
  private Tuning() {}

  /** The portfolio, for every kind of task. */
  public static final class Scheduling {
    /** Short, so that a small task is not held up by a strategy that does not suit it. */
    public static final long SHORTEST_TURN = 100_000;

    /** A turn grows to this part of its strategy's work, so that threads seldom have to meet. */
    public static final int TURNS_TO_DOUBLE = 32;

    /**
     * A strategy's work between two meetings with the others. It keeps threads busy, but delays
     * news.
     */
    public static final ExtraWork BETWEEN_MEETINGS =
        new ExtraWork(4, 4_000_000, 0.5, Long.MAX_VALUE);

    /** Before this the JIT compiler has more use for another core than we have. */
    public static final long WORK_BEFORE_THREADS = 20_000_000;

    /** By default. Few tasks have more strategies with a large share. */
    public static final int MOST_THREADS = 4;

    /**
     * A search that has come far may cross a plateau: so much work for each advance is not in vain.
     */
    public static final long GRACE_FOR_AN_ADVANCE = 40_000;

    /** A strategy that advances is far likelier to finish than one that does not. */
    public static final Share USUAL = new Share(0, 8, 1);

    private Scheduling() {}
  }

  /** Which worlds stand in for a belief. */
  public static final class Sampling {
    /** Two words of lanes cost little more than one, so this many worlds are always taken whole. */
    public static final int FEW_WORLDS = 128;

    /** More worlds are searched whole only in a small task: they spare it every refinement. */
    public static final int MOST_SEARCHED_WORLDS = 4096;

    /** What counts as small there, in worlds times fluents: a state of 8 KB. */
    public static final int MOST_SEARCHED_BITS = 1 << 16;

    /**
     * A climb keeps few states and cannot mend its start, so it can afford more worlds and needs
     * them.
     */
    public static final int MOST_CLIMBED_WORLDS = 1024;

    /** A plan is run in so many worlds before the exact check, which costs far more. */
    public static final int RANDOM_WORLDS = 512;

    /**
     * In worlds times fluents. Up to here a plan that failed is run in all worlds, to find more
     * failures.
     */
    public static final int MOST_LISTED_BITS = 1 << 21;

    private Sampling() {}
  }

  /** The searches over lanes. */
  public static final class Greedy {
    /**
     * The turns that helpful actions get in a row after progress. Few, since lanes mislead more
     * than one state does.
     */
    public static final int BOOST = 100;

    /** A state that shows nothing new gets one turn in so many, which keeps the search complete. */
    public static final int TURNS_PER_STALE_STATE = 8;

    /** Annealing runs the rest of its sequence at each change, so it suits only short plans. */
    public static final int LONGEST_ANNEALED = 32;

    /**
     * In goals that one world fails: a change that adds so many is kept about once in three times.
     */
    public static final double TEMPERATURE = 0.2;

    /**
     * Beyond so many states a plateau is crossed through novel ones only, or choices would
     * multiply.
     */
    public static final int WIDEST_PLATEAU = 1000;

    /** Where this depth shows no gain, the plateau is probably long, and actions are repeated. */
    public static final int DEPTH_TO_REPEAT = 3;

    /** After a climb's first gain it seeks a greater one, which leaves less to come back for. */
    public static final ExtraWork LOOKAHEAD = new ExtraWork(10_000, 10_000, 8, Long.MAX_VALUE);

    /** After so many looks in vain it looks ever more seldom, since all gains are then alike. */
    public static final int VAIN_LOOKS = 4;

    /**
     * The last way is taken again, unseen, if it still gains this share of what it did at first.
     */
    public static final double SHARE_TO_REPLAY = 0.75;

    /** A climb works so long before it tests for dead ends: a small task ends sooner. */
    public static final long WORK_BEFORE_DEAD_END_TESTS = 200_000;

    private Greedy() {}
  }

  /** Plans without sensors. */
  public static final class Conformant {
    /** The first climb is cheap and often enough, so it runs almost alone while it gains. */
    public static final Share FIRST_CLIMB = new Share(0, 800, 1);

    /**
     * The others start so many ticks later, and one more for each effect and open fluent of the
     * task.
     */
    public static final long HEAD_START = 12_500;

    /** The second climb is as cheap, but is misled more often. */
    public static final Share SECOND_CLIMB = new Share(0, 128, 1);

    /**
     * Annealing gains by luck: it joins once the others are stuck, and gets as much as all of them.
     */
    public static final Share ANNEALING = new Share(6_000_000, 8, 8);

    /** A quarter more work shortens many plans, and is hardly felt. */
    public static final ExtraWork PATIENCE = new ExtraWork(4, 200_000, 0.25, 20_000_000);

    /**
     * A search with more states is given up, so that the one that is never given up has the heap.
     */
    public static final int MOST_STATES = 300_000;

    /**
     * To search on from a plan's end gets this, and twice the work so far; it may have begun
     * wrongly.
     */
    public static final long WORK_BEFORE_RESTART = 20_000_000;

    /**
     * Shortening on a sample can break a plan. After so many such times it is checked as it was
     * found.
     */
    public static final int TRIES_TO_SHORTEN = 3;

    /**
     * Added worlds do not bring their outcomes along, so after so many refinements exact beliefs
     * take over.
     */
    public static final int MOST_REFINEMENTS_WITH_OUTCOMES = 4;

    /** A short run is worth only a short try at shortening: this, and a part of the work so far. */
    public static final ExtraWork SHORTENING = new ExtraWork(1000, 150_000, 0.125, Long.MAX_VALUE);

    private Conformant() {}
  }

  /** Plans with sensors. */
  public static final class Conditional {
    /** The narrow style is complete, and makes the fewest nodes. */
    public static final Share NARROW = new Share(0, 8, 8);

    /**
     * Where the stepwise style applies and the narrow one takes long, it is nearly always the
     * winner.
     */
    public static final Share STEPWISE = new Share(100_000, 64, 64);

    /**
     * The shallow style may make very many nodes, so it gets an eighth, unless it finds better
     * sensors.
     */
    public static final Share SHALLOW = new Share(400_000, 32, 1);

    /** Its first branch shows whether there are better sensors, so that gets this much work in any case. */
public static final long FIRST_SHALLOW_BRANCH = 2_000_000;

/** Without better sensors, a shallow plan that takes more work than this is too large to win.
     */
    public static final long MOST_SHALLOW_WORK = 8_000_000;

    /** Enough for the shallow style to finish on a small task. */
    public static final ExtraWork PATIENCE = new ExtraWork(100, 300_000, 0.125, 400_000);

    

    /**
     * A task in which branches rejoin, or a better sensor is to be had, shows that in its first
     * tries.
     */
    public static final int TRIES_BEFORE_BACKOFF = 2;

    /** The further tries that one success earns. */
    public static final int TRIES_AFTER_A_SUCCESS = 8;

    /** So many worlds show how a sensor splits a belief to within a few percent. */
    public static final int WORLDS_TO_RATE_A_SENSOR = 256;

    /** Another sensor must tell so many times more, or the noise of that sample would decide. */
    public static final double GAIN_FOR_ANOTHER_SENSOR = 1.1;

    /**
     * That of a split into a quarter and the rest. Only such a sensor shows that a second plan will
     * pay.
     */
    public static final double BITS_OF_AN_EVEN_SENSOR = 0.4;

    /** For sensors that must be set up first, by the work of trying each action once. */
    public static final ExtraWork WAYS_TO_A_SENSOR = new ExtraWork(100, 50_000, 8, Long.MAX_VALUE);

    

    /** In goals times actions. Beyond it, to order the goals takes longer than it saves. */
    public static final int MOST_TO_ORDER = 500_000;

    /**
     * A sub-plan that is worth joining lies a few steps away, and each try costs a BDD operation.
     */
    public static final int STATES_FOR_A_SHORT_CUT = 32;

    /** A branch whose search visited fewer states for each step seldom has a step to spare. */
public static final int VISITS_A_STEP_TO_SHORTEN = 3;

/** A plan without sensors has long branches, so it is sought only once the narrow style takes a second. */
public static final Share WITHOUT_SENSORS = new Share(25_000_000, 4, 4);

private Conditional() {}
  }

  /** Plans with loops, and for an agent that sees all. */
  public static final class Policies {
    /** As without sensors. */
    public static final ExtraWork PATIENCE = new ExtraWork(4, 200_000, 0.25, 20_000_000);

    /** With more initial worlds, a plan without loops is sought first, since that lists none. */
    public static final int FEW_WORLDS = 256;

    /** A belief that lists more states takes too long to progress. */
    public static final int MOST_WORLDS = 1 << 16;

    private Policies() {}
  }

  /** Plans for a threshold below 1. */
  public static final class Thresholds {
    /** First plans are often far too long here, so the others get as much work again. */
    public static final ExtraWork PATIENCE = new ExtraWork(100, 10_000_000, 1, 150_000_000);

    private Thresholds() {}
  }
}

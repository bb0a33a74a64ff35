package org.antiderive.internal.term;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What belongs to one problem: its deadline, its functions, and whatever is remembered while
 * solving it.
 *
 * <p>A scope is bound to the thread inside {@link #run}, so that deep algebra can watch the clock
 * without a parameter for it. Nothing outlives its scope.
 */
public final class Scope {
  private static final ThreadLocal<Seat> SEAT = ThreadLocal.withInitial(Seat::new);

  /** Seats by thread number. Under the quick compiler, reading a thread-local is a native call. */
  private static final @Nullable Seat[] RECENT = new Seat[64];

  /** The longest time limit. */
  public static final Duration UNLIMITED = Duration.ofDays(365);

  private final long deadline;
  private final @Nullable Declarations declarations;
  private final Map<Key<?>, Object> values = new HashMap<>();
  private int ticks;

  /** Holds the scope of one thread, which alone reads and writes it. */
  private static final class Seat {
    /** The scope stands in the middle of an array, so that no two threads share a cache line. */
    private static final int MIDDLE = 16;

    final long thread = Thread.currentThread().getId();
    private final @Nullable Scope[] padded = new Scope[2 * MIDDLE];

    @Nullable Scope scope() {
      return padded[MIDDLE];
    }

    void bind(@Nullable Scope scope) {
      padded[MIDDLE] = scope;
    }
  }

  /** Names one value that each scope has its own copy of. */
  public static final class Key<T> {
    private final Supplier<T> initial;

    public Key(Supplier<T> initial) {
      this.initial = initial;
    }

    /** The current scope's value; a new one where there is no scope. */
    public T get() {
      Scope scope = seat().scope();
      return scope == null ? initial.get() : scope.get(this);
    }
  }

  /**
   * Starts the clock. A scope that is made inside another ends no later than that one, and has its
   * declarations.
   */
  public Scope(Duration timeLimit) {
    this(timeLimit, declarations());
  }

  public Scope(Duration timeLimit, @Nullable Declarations declarations) {
    this.declarations = declarations;
    long own =
        System.nanoTime() + (timeLimit.compareTo(UNLIMITED) > 0 ? UNLIMITED : timeLimit).toNanos();
    Scope outer = seat().scope();
    this.deadline = outer != null && outer.deadline - own < 0 ? outer.deadline : own;
  }

  static @Nullable Declarations declarations() {
    Scope scope = seat().scope();
    return scope == null ? null : scope.declarations;
  }

  /** The time until the deadline, which is negative past it. */
  public Duration timeLeft() {
    return Duration.ofNanos(deadline - System.nanoTime());
  }

  public <T> void put(Key<T> key, T value) {
    values.put(key, value);
  }

  @SuppressWarnings("unchecked") // put and get store only a T under a Key<T>
  private <T> T get(Key<T> key) {
    T value = (T) values.get(key);
    if (value == null) {
      value = key.initial.get();
      values.put(key, value);
    }
    return value;
  }

  /** Does the work inside this scope. */
  public <T extends @Nullable Object> T run(Supplier<T> work) {
    Scope outer = enter();
    try {
      return work.get();
    } finally {
      leave(outer);
    }
  }

  /** Binds this scope to the thread, and returns the one that {@link #leave} must be given. */
  public @Nullable Scope enter() {
    Seat seat = seat();
    Scope outer = seat.scope();
    seat.bind(this);
    return outer;
  }

  public static void leave(@Nullable Scope outer) {
    seat().bind(outer);
  }

  private static Seat seat() {
    long thread = Thread.currentThread().getId();
    int at = (int) thread & (RECENT.length - 1);
    Seat seat = RECENT[at];
    if (seat == null || seat.thread != thread) {
      seat = SEAT.get();
      RECENT[at] = seat;
    }
    return seat;
  }

  /** Throws {@link OutOfTimeException} past the deadline or on an interrupted thread. */
  public static void check() {
    Scope scope = seat().scope();
    if (scope != null) {
      scope.checkClock();
    }
  }

  /** Like {@link #check}, for tight loops: it reads the clock only now and then. */
  public static void tick() {
    Scope scope = seat().scope();
    if (scope != null && (++scope.ticks & 127) == 0) {
      scope.checkClock();
    }
  }

  private void checkClock() {
    if ((System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted())
        && !isInitialisingAClass()) {
      throw new OutOfTimeException();
    }
  }

  /** A class whose initialiser throws is lost to every later problem too. */
  private static boolean isInitialisingAClass() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
  }
}

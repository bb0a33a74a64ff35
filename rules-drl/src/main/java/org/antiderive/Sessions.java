package org.antiderive;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/**
 * Lends out KIE sessions, since a new one costs more than most integrals. Users' rules may leave
 * facts and matches behind in one, so each is retired after a while.
 */
final class Sessions {
  /** The problems and steps after which a session is retired. */
  private static final int LIFE = 3000;

  private final KieBase rules;
  private final Queue<Lease> idle = new ConcurrentLinkedQueue<>();

  /** A session, and how much of its life is spent. */
  record Lease(KieSession session, int wear) {}

  Sessions(KieBase rules) {
    this.rules = rules;
  }

  /**
   * A session for the caller's use alone. It must still be a thread-safe one: with that option off,
   * sessions on different threads corrupt each other.
   */
  Lease take() {
    Lease lease = idle.poll();
    return lease != null ? lease : new Lease(rules.newKieSession(), 0);
  }

  /** Takes back a session that has solved one more problem, in so many steps. */
  void giveBack(Lease lease, int steps) {
    int wear = lease.wear + 1 + steps;
    if (wear < LIFE) {
      idle.add(new Lease(lease.session, wear));
    } else {
      lease.session.dispose();
    }
  }
}

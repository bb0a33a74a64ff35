package org.antiderive.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One backtracking search for all the matches of a shape. Its continuations are classes because,
 * under the JVM's quick compiler, making a closure is a native call.
 */
final class Matcher {
  private final List<String> names;
  private final @Nullable Term[] values;
  private final List<Comparison> pending = new ArrayList<>(0);
  private final List<List<Term>> found = new ArrayList<>(0);

  private record Comparison(Term expression, Term term) {}

  Matcher(List<String> names) {
    this.names = names;
    this.values = new Term[names.size()];
  }

  List<List<Term>> run(Shape shape, Term term) {
    match(shape, term, new Accept());
    return found;
  }

  private void accept() {
    Term[] all = new Term[values.length];
    for (int at = 0; at < all.length; at++) {
      all[at] = Objects.requireNonNull(values[at]);
    }
    List<Term> match = Operands.wrapping(all);
    if (!pending.isEmpty()) {
      Map<Term, Term> bound = new HashMap<>();
      for (int at = 0; at < match.size(); at++) {
        bound.put(Sym.of(names.get(at)), match.get(at));
      }
      for (Comparison comparison : pending) {
        if (!isEqual(comparison, bound)) {
          return;
        }
      }
    }
    if (found.size() > 64 || !found.contains(match)) {
      found.add(match);
    }
  }

  private static boolean isEqual(Comparison comparison, Map<Term, Term> bound) {
    try {
      return comparison.expression.replace(bound).minus(comparison.term).isZero();
    } catch (ArithmeticException undefined) {
      return false;
    }
  }

  private void match(Shape shape, Term term, Next next) {
    if (shape instanceof Shape.Slot slot) {
      if (!(slot.constant() && term.hasX())) {
        bind(slot.index(), term, next);
      }
    } else if (shape instanceof Shape.Exact exact) {
      if (exact.term().equals(term)) {
        next.run();
      }
    } else if (shape instanceof Shape.Raised power) {
      matchPower(power, term, next);
    } else if (shape instanceof Shape.Gathered gathered) {
      matchGathered(gathered, term, next);
    } else if (shape instanceof Shape.Applied applied) {
      matchCall(applied, term, next);
    } else if (shape instanceof Shape.Omissible omissible) {
      match(omissible.shape(), term, next);
    } else if (!term.hasX()) {
      pending.add(new Comparison(((Shape.Derived) shape).expression(), term));
      next.run();
      pending.remove(pending.size() - 1);
    }
  }

  private void bind(int index, Term term, Next next) {
    Term bound = values[index];
    if (bound == null) {
      values[index] = term;
      next.run();
      values[index] = null;
    } else if (bound.equals(term)) {
      next.run();
    }
  }

  private void matchPower(Shape.Raised power, Term term, Next next) {
    int before = found.size();
    if (term instanceof Power) {
      match(power.exponent(), term.exponent(), new Then(power.base(), term.base(), next));
    }
    // A written exponent is preferred: u^m? does not also read x^2 as (x^2)^1.
    if (found.size() == before && mayBeUnwritten(power.exponent())) {
      match(power.exponent(), Num.ONE, new Then(power.base(), term, next));
    }
  }

  static boolean mayBeUnwritten(Shape exponent) {
    return exponent instanceof Shape.Derived
        || (exponent instanceof Shape.Slot slot && slot.optional());
  }

  private void matchCall(Shape.Applied applied, Term term, Next next) {
    if (!(term instanceof Call call) || call.args().size() != applied.args().size()) {
      return;
    }
    Next arguments = next;
    for (int at = call.args().size() - 1; at >= 0; at--) {
      arguments = new Then(applied.args().get(at), call.arg(at), arguments);
    }
    if (applied.index() >= 0) {
      bind(applied.index(), Sym.of(call.name()), arguments);
    } else if (call.isCall(applied.name())) {
      arguments.run();
    }
  }

  private void matchGathered(Shape.Gathered shape, Term term, Next next) {
    Operands all = shape.isSum() ? term.terms() : term.factors();
    int varying = 0;
    for (int at = 0; at < all.size(); at++) {
      varying += all.get(at).hasX() ? 1 : 0;
    }
    if (shape.rest().isEmpty() && varying > shape.parts().size()) {
      return;
    }
    Shape constant = shape.constant();
    if (constant == null) {
      if (varying == all.size() || !shape.rest().isEmpty()) {
        new Sharing(shape, all, next).run();
      }
    } else if (varying < all.size() || mayBeUnwritten(constant)) {
      Sharing sharing = new Sharing(shape, all, next);
      match(constant, sharing.takeConstants(), sharing);
    }
  }

  /** What remains to be matched. */
  private abstract static class Next {
    abstract void run();
  }

  private final class Accept extends Next {
    @Override
    void run() {
      accept();
    }
  }

  private final class Then extends Next {
    private final Shape shape;
    private final Term term;
    private final Next next;

    Then(Shape shape, Term term, Next next) {
      this.shape = shape;
      this.term = term;
      this.next = next;
    }

    @Override
    void run() {
      match(shape, term, next);
    }
  }

  /** Shares the operands of a sum or a product out. Each run serves one part or slot more. */
  private final class Sharing extends Next {
    private final Shape.Gathered shape;
    private final Operands operands;
    private final Next next;
    private final boolean[] taken;
    private int left;
    private int served;

    Sharing(Shape.Gathered shape, Operands operands, Next next) {
      this.shape = shape;
      this.operands = operands;
      this.next = next;
      this.taken = new boolean[operands.size()];
      this.left = operands.size();
    }

    Term takeConstants() {
      for (int at = 0; at < taken.length; at++) {
        taken[at] = !operands.get(at).hasX();
        left -= taken[at] ? 1 : 0;
      }
      return join(true, taken.length - left);
    }

    @Override
    void run() {
      int index = served++;
      int parts = shape.parts().size();
      if (index < parts) {
        servePart(shape.parts().get(index));
      } else if (index - parts < shape.rest().size()) {
        serveRest(index - parts);
      } else if (left == 0) {
        next.run();
      }
      served--;
    }

    private void servePart(Shape part) {
      Scope.tick();
      int before = found.size();
      serveEach(part, true);
      if (found.size() == before && part instanceof Shape.Omissible omissible) {
        Next defaults = this;
        for (Map.Entry<Shape.Slot, Term> entry : omissible.whenMissing()) {
          defaults = new Then(entry.getKey(), entry.getValue(), defaults);
        }
        defaults.run();
      }
    }

    private void serveRest(int index) {
      Shape.Slot slot = shape.rest().get(index);
      if (left > 0 && index < shape.rest().size() - 1) {
        serveEach(slot, false);
      } else if (left > 0 || slot.optional()) {
        int count = left;
        Term others = join(false, count);
        left = 0;
        bind(slot.index(), others, this);
        left = count;
      }
    }

    private void serveEach(Shape part, boolean needsX) {
      for (int at = 0; left > 0 && at < taken.length; at++) {
        if (!taken[at] && (!needsX || operands.get(at).hasX())) {
          taken[at] = true;
          left--;
          match(part, operands.get(at), this);
          left++;
          taken[at] = false;
        }
      }
    }

    /** The sum or product of the operands that are taken, or of those that are not. */
    private Term join(boolean whichTaken, int count) {
      if (count == 0) {
        return shape.isSum() ? Num.ZERO : Num.ONE;
      }
      List<Term> chosen = new ArrayList<>(count);
      for (int at = 0; at < taken.length; at++) {
        if (taken[at] == whichTaken) {
          if (count == 1) {
            return operands.get(at);
          }
          chosen.add(operands.get(at));
        }
      }
      return shape.isSum() ? Sum.ofOrdered(chosen) : Product.ofOrdered(chosen);
    }
  }
}

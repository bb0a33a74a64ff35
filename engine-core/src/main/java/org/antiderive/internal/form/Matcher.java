package org.antiderive.internal.form;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** One backtracking search for all the matches of a shape. */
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
    match(shape, term, this::accept);
    return found;
  }

  private void accept() {
    ImmutableList.Builder<Term> builder = ImmutableList.builderWithExpectedSize(values.length);
    for (Term value : values) {
      builder.add(Objects.requireNonNull(value));
    }
    List<Term> match = builder.build();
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

  private void match(Shape shape, Term term, Runnable next) {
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

  private void bind(int index, Term term, Runnable next) {
    Term bound = values[index];
    if (bound == null) {
      values[index] = term;
      next.run();
      values[index] = null;
    } else if (bound.equals(term)) {
      next.run();
    }
  }

  private void matchPower(Shape.Raised power, Term term, Runnable next) {
    int before = found.size();
    if (term instanceof Power) {
      match(power.exponent(), term.exponent(), () -> match(power.base(), term.base(), next));
    }
    // A written exponent is preferred: u^m? does not also read x^2 as (x^2)^1.
    if (found.size() == before && mayBeUnwritten(power.exponent())) {
      match(power.exponent(), Num.ONE, () -> match(power.base(), term, next));
    }
  }

  static boolean mayBeUnwritten(Shape exponent) {
    return exponent instanceof Shape.Derived
        || (exponent instanceof Shape.Slot slot && slot.optional());
  }

  private void matchCall(Shape.Applied applied, Term term, Runnable next) {
    if (!(term instanceof Call call) || call.args().size() != applied.args().size()) {
      return;
    }
    if (applied.index() >= 0) {
      bind(applied.index(), Sym.of(call.name()), () -> matchArguments(applied, call, 0, next));
    } else if (call.isCall(applied.name())) {
      matchArguments(applied, call, 0, next);
    }
  }

  private void matchArguments(Shape.Applied applied, Call call, int at, Runnable next) {
    if (at == call.args().size()) {
      next.run();
    } else {
      match(
          applied.args().get(at), call.arg(at), () -> matchArguments(applied, call, at + 1, next));
    }
  }

  private void matchGathered(Shape.Gathered shape, Term term, Runnable next) {
    List<Term> all = shape.isSum() ? term.terms() : term.factors();
    int varying = 0;
    for (int at = 0; at < all.size(); at++) {
      varying += all.get(at).hasX() ? 1 : 0;
    }
    if (shape.rest().isEmpty() && varying > shape.parts().size()) {
      return;
    }
    Shape constant = shape.constant();
    if (varying == all.size()) {
      if (constant == null) {
        matchParts(shape, 0, all, next);
      } else if (mayBeUnwritten(constant)) {
        match(constant, identity(shape), () -> matchParts(shape, 0, all, next));
      }
    } else if (constant != null) {
      List<Term> fixed = new ArrayList<>(all.size() - varying);
      List<Term> others = new ArrayList<>(varying);
      for (Term operand : all) {
        (operand.hasX() ? others : fixed).add(operand);
      }
      match(constant, join(shape, fixed), () -> matchParts(shape, 0, others, next));
    } else if (!shape.rest().isEmpty()) {
      matchParts(shape, 0, all, next);
    }
  }

  private void matchParts(Shape.Gathered shape, int index, List<Term> operands, Runnable next) {
    if (index == shape.parts().size()) {
      matchRest(shape, 0, operands, next);
      return;
    }
    Scope.tick();
    Shape part = shape.parts().get(index);
    int before = found.size();
    for (int at = 0; at < operands.size(); at++) {
      int taken = at;
      if (operands.get(at).hasX()) {
        match(
            part,
            operands.get(at),
            () -> matchParts(shape, index + 1, without(operands, taken), next));
      }
    }
    if (found.size() == before && part instanceof Shape.Omissible omissible) {
      List<Map.Entry<Integer, Term>> defaults = List.copyOf(omissible.whenMissing().entrySet());
      bindAll(defaults, () -> matchParts(shape, index + 1, operands, next));
    }
  }

  private void bindAll(List<Map.Entry<Integer, Term>> entries, Runnable next) {
    if (entries.isEmpty()) {
      next.run();
    } else {
      bind(
          entries.get(0).getKey(),
          entries.get(0).getValue(),
          () -> bindAll(entries.subList(1, entries.size()), next));
    }
  }

  private void matchRest(Shape.Gathered shape, int index, List<Term> operands, Runnable next) {
    if (index == shape.rest().size()) {
      if (operands.isEmpty()) {
        next.run();
      }
      return;
    }
    Shape.Slot slot = shape.rest().get(index);
    if (operands.isEmpty()) {
      if (slot.optional()) {
        bind(slot.index(), identity(shape), () -> matchRest(shape, index + 1, operands, next));
      }
    } else if (index == shape.rest().size() - 1) {
      bind(slot.index(), join(shape, operands), next);
    } else {
      for (int at = 0; at < operands.size(); at++) {
        List<Term> others = without(operands, at);
        bind(slot.index(), operands.get(at), () -> matchRest(shape, index + 1, others, next));
      }
    }
  }

  private static List<Term> without(List<Term> operands, int index) {
    if (operands.size() == 1) {
      return List.of();
    }
    List<Term> others = new ArrayList<>(operands);
    others.remove(index);
    return others;
  }

  private static Term identity(Shape.Gathered shape) {
    return shape.isSum() ? Num.ZERO : Num.ONE;
  }

  private static Term join(Shape.Gathered shape, List<Term> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : shape.isSum() ? Sum.ofOrdered(operands) : Product.ofOrdered(operands);
  }
}

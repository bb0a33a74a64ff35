package org.antiderive.internal.piecewise;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.antiderive.internal.elementary.Transcendentals;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The parts of an integrand that choose between formulas, by the sign of some term. */
public final class Switches {
  private static final String PIECEWISE = "piecewise";

  private Switches() {}

  /** Whether the term holds a function that is defined by cases, other than abs, sign and floor. */
  public static boolean hasCases(Term term) {
    return term.any(part -> part.isCall(PIECEWISE) || definition(part) != null);
  }

  private static @Nullable String definition(Term term) {
    Declaration function = term instanceof Call call ? call.declaration() : null;
    return function == null ? null : function.annotation("cases");
  }

  /** The term with max, ceiling and the like written by their definitions. */
  public static Term unfolded(Term term) {
    if (!hasCases(term)) {
      return term;
    }
    Term inner = term.map(Switches::unfolded);
    String definition = definition(inner);
    return definition == null
        ? inner
        : DeclaredFormulas.value(
            Objects.requireNonNull(((Call) inner).declaration()), definition, inner.args());
  }

  /**
   * The terms whose signs choose, and that hold no choice themselves; those of cases come first.
   */
  static List<Term> guards(Term term) {
    Set<Term> guards = new LinkedHashSet<>();
    term.visit(
        part -> {
          if (part.is("relation")) {
            guards.add(guardOf(part));
          }
        });
    term.visit(
        part -> {
          if (isSigned(part)) {
            guards.add(guardOf(part));
          }
        });
    return guards.stream().filter(guard -> !guard.any(Switches::isSwitch)).toList();
  }

  /** The symbols, other than x, that take part in a choice that depends on x. */
  static Set<Sym> symbols(Term term) {
    Set<Sym> symbols = new LinkedHashSet<>();
    term.visit(
        part -> {
          if (part.hasX() && (part.is("relation") || isSigned(part) || definition(part) != null)) {
            symbols.addAll(Numeric.symbols(part));
          }
        });
    symbols.remove(Sym.X);
    return symbols;
  }

  /** The calls of floor whose argument varies, and holds no choice. */
  static List<Term> floors(Term term) {
    return Transcendentals.find(
        term, part -> part.isCall("floor") && part.hasX() && !part.arg(0).any(Switches::isSwitch));
  }

  static boolean isSwitch(Term term) {
    return term.isCall(PIECEWISE) || isSigned(term) || (term.isCall("floor") && term.hasX());
  }

  private static boolean isSigned(Term term) {
    return term.hasX() && (term.isCall("abs") || term.isCall("sign"));
  }

  private static Term guardOf(Term call) {
    return call.args().size() == 2 ? call.arg(0).minus(call.arg(1)) : call.arg(0);
  }

  /** The term where the guard has this sign. */
  static Term where(Term term, Term guard, int sign) {
    if (term.is("relation") || isSigned(term)) {
      Term own = guardOf(term);
      int side = own.equals(guard) ? sign : own.equals(guard.negate()) ? -sign : 2;
      if (side != 2 && term.is("relation")) {
        return Truth.compares(((Call) term).name(), side) ? Truth.TRUE : Truth.FALSE;
      }
      if (side != 2) {
        return Num.of(side).times(term.isCall("abs") ? own : Num.ONE);
      }
    }
    return chosen(term, part -> where(part, guard, sign));
  }

  /** Changes the operands; of a piecewise term, only those that its changed conditions leave. */
  static Term chosen(Term term, UnaryOperator<Term> change) {
    if (!term.isCall(PIECEWISE)) {
      return term.map(change);
    }
    List<Term> cases = new ArrayList<>();
    for (Term next : term.arg(0).args()) {
      Term condition = change.apply(next.arg(1));
      if (condition.equals(Truth.TRUE)) {
        return Terms.call(PIECEWISE, Terms.list(cases), change.apply(next.arg(0)));
      }
      if (!condition.equals(Truth.FALSE)) {
        cases.add(Terms.list(change.apply(next.arg(0)), condition));
      }
    }
    return Terms.call(PIECEWISE, Terms.list(cases), change.apply(term.arg(1)));
  }

  /** The term with its cases written as sums of products of signs. It differs at single points. */
  public static Term withSigns(Term term) {
    return hasCases(term) ? signed(unfolded(term)) : term;
  }

  private static Term signed(Term term) {
    if (!term.isCall(PIECEWISE)) {
      return term.map(Switches::signed);
    }
    Term sum = signed(term.arg(1));
    for (Term next : Lists.reverse(term.arg(0).args())) {
      Term holds = indicator(next.arg(1));
      sum = holds.times(signed(next.arg(0))).plus(Num.ONE.minus(holds).times(sum));
    }
    return sum;
  }

  private static Term indicator(Term condition) {
    if (condition.is("relation")) {
      String name = ((Call) condition).name();
      Term sign = Terms.call("sign", signed(guardOf(condition)));
      Num above = Num.of(Truth.compares(name, 1) ? 1 : 0);
      Num below = Num.of(Truth.compares(name, -1) ? 1 : 0);
      Num at = Num.of(Truth.compares(name, 0) ? 1 : 0);
      Term mean = above.plus(below).times(Num.HALF);
      // Where a side is constant in stretches, as floor(x) is, equality is no matter of single
      // points.
      boolean mayStayZero = !sign.hasX() || sign.arg(0).any(Switches::isSwitch);
      Term even = mayStayZero ? at.plus(mean.minus(at).times(sign.pow(2))) : mean;
      return even.plus(above.minus(below).times(Num.HALF).times(sign));
    }
    if (!condition.is("condition") || condition.isCall("is_integer")) {
      throw new ArithmeticException("it is not known where " + condition + " holds");
    }
    boolean isAll = condition.isCall("all_of");
    Term product =
        Terms.product(
            condition.args().stream()
                .map(Switches::indicator)
                .map(one -> isAll ? one : Num.ONE.minus(one))
                .toList());
    return condition.isCall("any_of") ? Num.ONE.minus(product) : product;
  }
}

package org.antiderive.internal.numeric;

import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** The truth of conditions at a point, and the values of the functions that they decide. */
public final class Truth {
  public static final Term TRUE = Sym.of("True");
  public static final Term FALSE = Sym.of("False");

  private Truth() {}

  /** Whether the condition has a value at the point, and is true. */
  public static boolean holds(Term condition, Point point) {
    try {
      return holds(condition, new Evaluation(point));
    } catch (ArithmeticException noValue) {
      return false;
    }
  }

  /** Whether a comparison holds between sides whose difference has this sign. */
  public static boolean compares(String comparison, int sign) {
    return switch (comparison) {
      case "lt" -> sign < 0;
      case "le" -> sign <= 0;
      case "gt" -> sign > 0;
      case "ge" -> sign >= 0;
      case "eq" -> sign == 0;
      case "ne" -> sign != 0;
      default -> throw new ArithmeticException(comparison + " is no comparison");
    };
  }

  private static boolean holds(Term condition, Evaluation at) {
    if (condition.equals(TRUE) || condition.equals(FALSE)) {
      return condition.equals(TRUE);
    }
    if (!(condition instanceof Call call && call.is("condition"))) {
      throw new ArithmeticException(condition + " is no condition");
    }
    return switch (call.name()) {
      case "all_of" -> call.args().all(part -> holds(part, at));
      case "any_of" -> call.args().some(part -> holds(part, at));
      case "negation" -> !holds(call.arg(0), at);
      case "is_integer" -> at.of(call.arg(0)).value().isInteger();
      default -> {
        Complex excess = at.of(call.arg(0).minus(call.arg(1))).value();
        if (!excess.isReal() && !call.isCall("eq") && !call.isCall("ne")) {
          throw new ArithmeticException(call + " compares numbers that are not real");
        }
        yield compares(call.name(), excess.isReal() ? (int) Math.signum(excess.re()) : 1);
      }
    };
  }

  /** The term with the case that applies at a point in place of each piecewise constant. */
  public static Term chosen(Term term, Point point) {
    if (term.is("cases") && !term.hasX()) {
      return chosen(caseOf(term, new Evaluation(point)), point);
    }
    return term.map(part -> chosen(part, point));
  }

  /** Only the case that applies is evaluated, since the others may have no value. */
  static Estimate piecewise(Evaluation at, Call call) {
    return at.of(caseOf(call, at));
  }

  private static Term caseOf(Term piecewise, Evaluation at) {
    for (Term next : piecewise.arg(0).args()) {
      if (holds(next.arg(1), at)) {
        return next.arg(0);
      }
    }
    return piecewise.arg(1);
  }

  /** Dirac's delta and its derivatives, away from their point. */
  static Estimate impulse(Evaluation at, Call call) {
    Complex place = at.of(call.arg(0)).value();
    if (place.isZero() || !place.isReal()) {
      throw new ArithmeticException(call + " has no value");
    }
    return at.of(Num.ZERO);
  }
}

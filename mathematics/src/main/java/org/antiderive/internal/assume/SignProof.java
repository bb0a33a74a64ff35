package org.antiderive.internal.assume;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Derives the sign of a term from its structure and from multiples of known facts. */
final class SignProof {
  /** How many facts may be chained, as in a > b > c > 0. */
  private static final int MAX_DEPTH = 3;

  private static final int LARGEST_FACTORED = 80;

  private final List<Fact> facts;
  private final Map<List<Object>, Sign> known = new HashMap<>();

  SignProof(List<Fact> facts) {
    this.facts = facts.stream().filter(Fact::isInequality).toList();
  }

  Sign signOf(Term term) {
    return signOf(term, MAX_DEPTH);
  }

  private Sign signOf(Term term, int depth) {
    List<Object> key = List.of(term, depth);
    Sign sign = known.get(key);
    if (sign == null) {
      Scope.tick();
      sign = Numeric.isConstant(term) ? ofConstant(term) : ofSymbolic(term, depth);
      known.put(key, sign);
    }
    return sign;
  }

  private static Sign ofConstant(Term term) {
    if (term instanceof Num number) {
      return number.isZero() ? Sign.NONNEGATIVE : Sign.of(number.signum(), true);
    }
    Complex value = Numeric.value(term, Point.NONE, 1e-3);
    return value == null || !value.isReal()
        ? Sign.UNKNOWN
        : Sign.of((int) Math.signum(value.re()), true);
  }

  private Sign ofSymbolic(Term term, int depth) {
    Sign sign = byStructure(term, depth);
    if (sign == Sign.REAL && term instanceof Sum && term.terms().some(SignProof::isSinusoid)) {
      sign = byAmplitude(term, depth);
    }
    if (sign == Sign.REAL && term instanceof Sum && term.plus(Num.ONE).base().equals(Sym.E)) {
      sign = signOf(term.plus(Num.ONE).exponent(), depth);
    }
    for (int at = 0; depth > 0 && !sign.isStrict() && at < facts.size(); at++) {
      sign = better(sign, byFact(term, facts.get(at), depth - 1));
    }
    if (sign.direction() == 0
        && depth == MAX_DEPTH
        && term instanceof Sum
        && term.size() <= LARGEST_FACTORED) {
      Term factored = factored(term);
      sign = better(sign, signOf(factored, depth - 1));
    }
    return sign;
  }

  private static Term factored(Term term) {
    try {
      return Simplify.factor(term);
    } catch (LimitException tooLargeToFactor) {
      return term;
    }
  }

  private static Sign better(Sign first, Sign second) {
    boolean gain =
        second.isStrict()
            || first == Sign.UNKNOWN
            || (first == Sign.REAL && second != Sign.UNKNOWN);
    return gain ? second : first;
  }

  /** A real sine or cosine is at worst 1 or -1. */
  private Sign byAmplitude(Term sum, int depth) {
    Sign low =
        signOf(sum.map(part -> isSinusoid(part) ? part.coefficient().abs().negate() : part), depth);
    Sign high = signOf(sum.map(part -> isSinusoid(part) ? part.coefficient().abs() : part), depth);
    return low.direction() > 0 ? low : high.direction() < 0 ? high : Sign.REAL;
  }

  private static boolean isSinusoid(Term term) {
    return term.monomial().isCall("sin") || term.monomial().isCall("cos");
  }

  /** Takes away the multiple of the fact that cancels one of the terms. */
  private Sign byFact(Term term, Fact fact, int depth) {
    Sign best = Sign.UNKNOWN;
    for (Term part : term.terms()) {
      for (Term match : fact.term().terms()) {
        if (!(part instanceof Num) && part.monomial().equals(match.monomial())) {
          Num multiple = part.coefficient().divide(match.coefficient());
          Term rest = term.minus(fact.term().times(multiple));
          Sign taken = Sign.of(multiple.signum(), fact.relation() == Fact.Relation.ABOVE);
          best = better(best, rest.isZero() ? taken : taken.plus(signOf(rest, depth)));
        }
      }
    }
    return best;
  }

  private Sign byStructure(Term term, int depth) {
    if (term instanceof Sum || term instanceof Product) {
      Sign sign = signOf(term.arg(0), depth);
      for (Term operand : term.args().subList(1, term.args().size())) {
        sign =
            term instanceof Sum
                ? sign.plus(signOf(operand, depth))
                : sign.times(signOf(operand, depth));
      }
      return sign;
    }
    if (term instanceof Power) {
      return ofPower(signOf(term.base(), depth), term.exponent(), depth);
    }
    if (term instanceof Call call) {
      return call.args().size() == 1 ? ofCall(call, depth) : Sign.UNKNOWN;
    }
    return Sign.REAL;
  }

  private Sign ofPower(Sign base, Term exponent, int depth) {
    if (exponent.isInteger() && base != Sign.UNKNOWN) {
      return exponent.coefficient().numerator().testBit(0) ? base : Sign.of(1, base.isStrict());
    }
    if (base != Sign.UNKNOWN && exponent.isCall("floor")) {
      return base.direction() > 0 ? base : Sign.REAL;
    }
    return base.direction() > 0 && signOf(exponent, depth) != Sign.UNKNOWN ? base : Sign.UNKNOWN;
  }

  private Sign ofCall(Call call, int depth) {
    Sign inner = signOf(call.arg(0), depth);
    if (call.isCall("abs")) {
      return Sign.of(1, inner.isStrict());
    }
    if (inner == Sign.UNKNOWN) {
      return inner;
    }
    if (call.isCall("floor") && inner.direction() > 0) {
      return Sign.of(1, signOf(call.arg(0).minus(Num.ONE), depth).direction() > 0);
    }
    if (call.is("naturalLogarithm")) {
      return inner.direction() > 0 ? signOf(call.arg(0).minus(Num.ONE), depth) : Sign.UNKNOWN;
    }
    if (call.is("positive") || (call.is("positiveOnPositives") && inner == Sign.POSITIVE)) {
      return Sign.POSITIVE;
    }
    return call.is("keepsSign") ? inner : call.is("real") ? Sign.REAL : Sign.UNKNOWN;
  }
}

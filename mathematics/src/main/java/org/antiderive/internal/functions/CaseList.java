package org.antiderive.internal.functions;

import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.numeric.Truth;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Brings every system's spelling of a piecewise function to {@code piecewise({{value, condition},
 * ...}, otherwise)}, without the cases that never apply.
 */
public final class CaseList implements Declaration.Simplifier {
  @Override
  public @Nullable Term simplify(Declaration function, Operands args) {
    List<Term> written = new ArrayList<>();
    Term otherwise = Num.ZERO;
    if (args.all(CaseList::isCase)) {
      written.addAll(args);
    } else if (args.size() <= 2 && args.get(0).isCall(Call.LIST)) {
      written.addAll(args.get(0).args());
      otherwise = args.size() == 2 ? args.get(1) : otherwise;
    } else {
      for (int at = 0; at + 1 < args.size(); at += 2) {
        written.add(Terms.list(args.get(at + 1), args.get(at)));
      }
      otherwise = args.size() % 2 == 1 ? args.get(args.size() - 1) : otherwise;
    }
    if (!written.stream().allMatch(CaseList::isCase)
        || isCondition(otherwise)
        || otherwise.isCall(Call.LIST)) {
      throw new ArithmeticException(
          "each case needs a value and a condition, as in piecewise({{x^2, x < 0}}, x)");
    }
    List<Term> cases = new ArrayList<>();
    for (Term next : written) {
      if (next.arg(1).equals(Truth.TRUE)) {
        otherwise = next.arg(0);
        break;
      }
      if (!next.arg(1).equals(Truth.FALSE)) {
        cases.add(next);
      }
    }
    if (otherwise.isCall(function.name())) {
      cases.addAll(otherwise.arg(0).args());
      otherwise = otherwise.arg(1);
    }
    while (!cases.isEmpty() && cases.get(cases.size() - 1).arg(0).equals(otherwise)) {
      cases.remove(cases.size() - 1);
    }
    List<Term> canonical = List.of(Terms.list(cases), otherwise);
    return cases.isEmpty()
        ? otherwise
        : canonical.equals(args) ? null : Terms.call(function.name(), canonical);
  }

  private static boolean isCase(Term term) {
    return term.isCall(Call.LIST)
        && term.args().size() == 2
        && (isCondition(term.arg(1)) || term.arg(1) instanceof Sym)
        && !isCondition(term.arg(0));
  }

  private static boolean isCondition(Term term) {
    if (term.equals(Truth.TRUE) || term.equals(Truth.FALSE)) {
      return true;
    }
    return term.is("condition")
        && (term.is("relation")
            || term.isCall("is_integer")
            || term.args().all(CaseList::isCondition));
  }
}

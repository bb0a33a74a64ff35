package org.antiderive.internal.holonomic;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.calculus.Analysis;
import org.antiderive.internal.elementary.LogSubstitution;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** Hypergeometric series, which can be integrated term by term. */
public final class HypergeometricSeries {
  private static final String GENERAL = "hyp_pfq";
  private static final List<String> NAMES = List.of(GENERAL, "hyp0f1", "hyp1f1", "hyp2f1");

  private HypergeometricSeries() {}

  /**
   * The list {w, v, s}, where the term is w times a special function of v, and s is that function
   * in powers and hypergeometric series, by its expansion at 0. Null if there is no such factor.
   */
  public static @Nullable Term factorOf(Term term) {
    for (Term factor : term.factors()) {
      if (factor instanceof Call call && call.hasX() && !call.is("elementary") && !isSeries(call)) {
        Term v = call.arg(call.args().size() - 1);
        Term expansion = Analysis.expansion(call, "0", call.args());
        Term series = expansion == null ? null : summed(expansion);
        if (series != null
            && series.any(HypergeometricSeries::isSeries)
            && !series.any(part -> part.isCall("order_of"))
            && call.args().stream().filter(Term::hasX).count() == 1) {
          return Terms.list(term.over(call), v, Respelling.ofConstants(series));
        }
      }
    }
    return null;
  }

  /**
   * The list {w, a, b, v}, where the term is w times the series in v with the lists of parameters a
   * and b, under any of its names. Null unless w and v are constants times powers of x.
   */
  public static @Nullable Term timesPower(Term term) {
    for (Term factor : term.factors()) {
      if (isSeries(factor) && factor.hasX()) {
        List<Term> args = factor.args();
        int last = args.size() - 1;
        boolean general = factor.isCall(GENERAL);
        Term upper = general ? args.get(0) : Terms.list(args.subList(0, last - 1));
        Term lower = general ? args.get(1) : Terms.list(args.get(last - 1));
        Term w = term.over(factor);
        if (Stream.of(upper, lower).allMatch(list -> list.isCall(Call.LIST) && !list.hasX())
            && isPower(w)
            && isPower(args.get(last))) {
          return Terms.list(w, upper, lower, args.get(last));
        }
      }
    }
    return null;
  }

  private static boolean isSeries(Term term) {
    return term instanceof Call && NAMES.stream().anyMatch(term::isCall);
  }

  private static boolean isPower(Term term) {
    return !Simplify.simplify(Sym.X.times(LogSubstitution.logarithmicDerivative(term))).hasX();
  }

  /** A formal series that converges near 0 is the function of that name. */
  private static Term summed(Term term) {
    return term.isCall("formal_pfq") && term.arg(0).args().size() <= term.arg(1).args().size() + 1
        ? Terms.call(GENERAL, term.args())
        : term.map(HypergeometricSeries::summed);
  }

  /**
   * The function pFq, without the parameters that cancel and under its own name if it has one. Null
   * if a lower parameter makes it infinite.
   */
  public static @Nullable Term hypergeometric(Term upper, Term lower, Term z) {
    List<Term> above = new ArrayList<>();
    List<Term> below = new ArrayList<>(flattened(lower));
    if (below.stream().anyMatch(b -> b.isInteger() && b.coefficient().signum() <= 0)) {
      return null;
    }
    for (Term parameter : flattened(upper)) {
      if (!below.remove(parameter)) {
        above.add(parameter);
      }
    }
    List<Term> all = ImmutableList.<Term>builder().addAll(above).addAll(below).add(z).build();
    if (below.isEmpty() && above.size() <= 1) {
      return above.isEmpty() ? Sym.E.pow(z) : Num.ONE.minus(z).pow(above.get(0).negate());
    }
    return below.size() == 1 && above.size() <= 2
        ? Terms.call("hyp" + above.size() + "f1", all)
        : Terms.call(GENERAL, Terms.list(above), Terms.list(below), z);
  }

  private static List<Term> flattened(Term item) {
    return item.isCall(Call.LIST)
        ? item.args().stream().flatMap(inner -> flattened(inner).stream()).toList()
        : List.of(Simplify.smallest(Expansion.expand(item), Simplify.simplify(item)));
  }
}

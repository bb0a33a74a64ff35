package org.antiderive.internal.risch;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.antiderive.internal.algebra.Poly;
import org.antiderive.internal.algebra.Ratio;
import org.antiderive.internal.risch.Monomial.Kind;
import org.antiderive.internal.risch.RischEquation.Solution;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Extends the Risch algorithm to special functions. Where it stops, {@link Candidate} derivatives
 * of such functions join the right side of the equation that failed, with unknown constant weights.
 */
public final class Special {
  private static final int MAX_CANDIDATES = 100;
  private static final int MAX_PARAMETERS = 3;
  private static final int MAX_WORK = 40_000;
  private static final int MAX_POLYLOG_ORDER = 5;

  private static final Scope.Key<Map<Term, List<Part>>> FOUND = new Scope.Key<>(HashMap::new);

  private final Tower tower;
  private final Ratio rest;
  private final int level;
  private final Monomial t;

  /** The kinds of integrals that a substitution can uncover. */
  public enum Family {
    /** A rational function times E^x. */
    EI,
    /** A power of x times the exponential of a binomial. */
    GAMMA,
    /** A power of x over a binomial in E^x, or a power of log(x) times a rational function. */
    POLYLOG
  }

  private record Part(Candidate candidate, Ratio weight) {}

  private Special(Tower tower, Ratio rest) {
    this.tower = tower;
    this.rest = rest;
    this.level = tower.level(rest);
    this.t = tower.monomial(level);
  }

  /**
   * {g, k, r, v, h}, for which the integrand is g' + k*r(v)*v' + h; null if r is of no such family.
   */
  public static @Nullable Term part(Term integrand, Family family) {
    Risch.Run run = Risch.run(integrand);
    if (run == null || run.isFinished() || run.element().parameters() > MAX_PARAMETERS) {
      return null;
    }
    Special search = new Special(run.element().tower(), run.reduction().rest());
    List<Part> parts =
        FOUND
            .get()
            .computeIfAbsent(
                integrand,
                key -> Objects.requireNonNullElse(Risch.guarded(search::parts), List.of()));
    return parts.isEmpty() || parts.get(0).candidate.family() != family
        ? null
        : Risch.guarded(() -> search.written(run, parts));
  }

  /** Takes out the parts that share the first one's substitution. */
  private @Nullable Term written(Risch.Run run, List<Part> parts) {
    Candidate first = parts.get(0).candidate;
    Reduction now = run.reduction();
    List<Term> outer = new ArrayList<>();
    ShortForm form = new ShortForm(run.element());
    for (Part part : parts) {
      Candidate each = part.candidate;
      if (each.family() == first.family()
          && each.factor().equals(first.factor())
          && each.inner().subtract(first.inner()).isZero()) {
        outer.add(each.outer().times(form.of(part.weight)));
        now = now.plus(tower.field.zero(), each.value().multiply(part.weight));
      }
    }
    Term r = Terms.sum(outer);
    now = Risch.run(run.element(), now).reduction();
    boolean constant =
        parts.stream()
                .allMatch(
                    part -> (tower.ring.variables(part.weight) & tower.piecewiseConstants()) == 0)
            && parts.stream().allMatch(part -> isPlain(part.candidate));
    return constant && Risch.isDefined(run.element(), now)
        ? Terms.list(
            form.integral(now),
            first.factor(),
            r,
            form.of(first.inner()),
            form.integrand(now.rest()))
        : null;
  }

  /** A piecewise constant holds x, so it cannot stand inside the new integral. */
  private boolean isPlain(Candidate candidate) {
    return (tower.ring.variables(candidate.value()) & tower.piecewiseConstants()) == 0;
  }

  private List<Part> parts() {
    tower.ring.allow(MAX_WORK);
    if (t.is(Kind.TANGENT) || t.is(Kind.RADICAL)) {
      return List.of();
    }
    List<Monomial> below = Exponent.generators(tower, level);
    NavigableMap<Integer, Ratio> terms = PolynomialPart.laurent(tower, rest, t);
    terms.remove(0);
    List<Part> parts = new ArrayList<>();
    for (Ratio p : tower.normalPoles(List.of(rest), t).keySet()) {
      parts.addAll(atPole(p));
    }
    for (Map.Entry<Integer, Ratio> term : terms.descendingMap().entrySet()) {
      int n = term.getKey();
      if (t.is(Kind.EXPONENTIAL) && parts.isEmpty()) {
        Exponent w = Exponent.zero(tower).plus(Exponent.of(tower, t), n);
        List<Candidate> candidates =
            ExponentialCandidates.of(tower, term.getValue().multiply(w.exponential()), w, below);
        parts.addAll(
            solve(
                List.of(term.getValue()),
                t.rate().multiply(Num.of(n)),
                candidates,
                w.exponential()));
      } else if (t.is(Kind.LOGARITHM) && n == terms.lastKey() && parts.isEmpty()) {
        parts.addAll(
            solve(
                List.of(term.getValue(), t.rate()),
                tower.field.zero(),
                besideLogarithm(term.getValue(), n),
                tower.value(t).power(n)));
      }
    }
    return parts;
  }

  /** The weights with which the candidates, over a factor, make a Risch equation solvable. */
  private List<Part> solve(List<Ratio> given, Ratio f, List<Candidate> candidates, Ratio factor) {
    if (candidates.isEmpty() || candidates.size() > MAX_CANDIDATES) {
      return List.of();
    }
    List<Ratio> all = new ArrayList<>(given);
    candidates.forEach(candidate -> all.add(candidate.value().divide(factor).negate()));
    Solution found = RischEquation.solve(tower, level - 1, f, all);
    return found == null
        ? List.of()
        : weighted(candidates, found.weights().subList(given.size(), all.size()));
  }

  private static List<Part> weighted(List<Candidate> candidates, List<Ratio> weights) {
    List<Part> parts = new ArrayList<>();
    for (int at = 0; at < candidates.size(); at++) {
      if (!weights.get(at).isZero()) {
        parts.add(new Part(candidates.get(at), weights.get(at)));
      }
    }
    return parts;
  }

  /** The candidates that make up the residue at p, but for a constant. */
  private List<Part> atPole(Ratio p) {
    List<Candidate> candidates = new ArrayList<>(overBinomial(p));
    candidates.addAll(
        ExponentialCandidates.of(
            tower, rest, Exponent.zero(tower), Exponent.generators(tower, level + 1)));
    candidates.removeIf(candidate -> tower.poleOrder(candidate.value(), p) != 1);
    if (candidates.isEmpty()) {
      return List.of();
    }
    List<Poly> residues = new ArrayList<>(List.of(Poly.constant(tower.field.one())));
    candidates.forEach(
        candidate -> residues.add(Residue.of(tower, candidate.value(), p, 1, t).asPolynomial()));
    List<Ratio> weights =
        Relations.combination(tower, residues, Residue.of(tower, rest, p, 1, t).asPolynomial());
    return weights == null ? List.of() : weighted(candidates, weights.subList(1, weights.size()));
  }

  /** Where p is a multiple of 1 - c*exp(w), the candidates are w^j*Dw*c*exp(w)/(1 - c*exp(w)). */
  private List<Candidate> overBinomial(Ratio p) {
    Ratio constant = tower.polynomial(p, t).coefficient(0);
    if (!t.is(Kind.EXPONENTIAL)) {
      return List.of();
    }
    Ratio z = tower.field.one().subtract(p.divide(constant));
    List<Monomial> generators = Exponent.generators(tower, level + 1);
    List<Num> weights =
        Relations.rationalCombination(
            tower, Lists.transform(generators, Monomial::rate), tower.logDerivative(z));
    if (weights == null) {
      return List.of();
    }
    Exponent w = Exponent.zero(tower).plus(tower, generators, weights);
    List<Candidate> candidates = new ArrayList<>();
    for (int j = 1; j < MAX_POLYLOG_ORDER && w != null; j++) {
      Term power = Spelling.expanded(tower, z.divide(w.exponential())).times(Sym.E.pow(Sym.X));
      Ratio value = w.value().power(j).multiply(tower.derive(z)).multiply(constant).divide(p);
      Term outer = Sym.X.pow(j).times(power).over(Num.ONE.minus(power));
      candidates.add(new Candidate(Family.POLYLOG, value, Num.ONE, outer, w.value()));
    }
    return candidates;
  }

  /**
   * For t = log(v), the candidates are t^n*Dv times fractions in v with the coefficient's poles.
   */
  private List<Candidate> besideLogarithm(Ratio coefficient, int n) {
    Ratio v = t.argument();
    List<Poly> equations = new ArrayList<>();
    for (Ratio p : tower.ring.poles(List.of(coefficient)).keySet()) {
      Poly equation = tower.isConstant(p) ? null : ExponentialCandidates.equation(tower, v, p);
      if (equation != null) {
        equations.add(equation);
      }
    }
    for (Ratio c : ExponentialCandidates.ends(tower, v)) {
      equations.add(Poly.monomial(tower.field.one(), 1).subtract(Poly.constant(c)));
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Poly equation : equations) {
      Ratio common = tower.value(t).power(n).multiply(tower.derive(v)).divide(equation.at(v));
      Term outer = Terms.call("log", Sym.X).pow(n).over(ExponentialCandidates.inX(tower, equation));
      for (int k = 0; k < equation.degree() && !equation.coefficient(0).isZero(); k++) {
        candidates.add(
            new Candidate(
                Family.POLYLOG,
                common.multiply(v.power(k)),
                Num.ONE,
                outer.times(Sym.X.pow(k)),
                v));
      }
    }
    return candidates;
  }
}

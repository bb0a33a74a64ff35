package org.antiderive.internal.definite;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.antiderive.internal.algebra.Expansion;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.definite.Guard.Kind;
import org.antiderive.internal.definite.Piece.End;
import org.antiderive.internal.interval.Box;
import org.antiderive.internal.interval.Dyadic;
import org.antiderive.internal.interval.Interval;
import org.antiderive.internal.interval.Values;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one piece for one guard.
 *
 * @param watched gets each guard that is searched
 */
record Cutting(Point point, boolean isStrict, Set<Guard> watched) {
  private static final int LARGEST_NORM = 60;

  static Piece unclear(Piece piece) {
    return new Piece(
        piece.from(), piece.to(), piece.inside(), piece.values(), piece.signs(), false);
  }

  List<Piece> cut(Piece piece, Guard guard) {
    try {
      return !piece.isClear() || guard.isExempt(piece)
          ? List.of(piece)
          : cut(piece, piece.smooth(guard.term()), guard.kind());
    } catch (ArithmeticException undecided) {
      return List.of(unclear(piece));
    }
  }

  private List<Piece> cut(Piece piece, Term term, Kind kind) {
    if (!term.hasX() || (kind != Kind.STEP && piece.signs().containsKey(term))) {
      return List.of(piece);
    }
    Values inside = piece.values();
    boolean isReal = inside.imaginarySign(term) == 0;
    if (kind == Kind.SIGN || (kind == Kind.CUT && isReal)) {
      return List.of(isReal ? signed(piece, term) : piece);
    }
    if (inside.isZero(term)
        || (kind == Kind.STEP && !isReal)
        || term.any(part -> part.hasX() && part.is("piecewise"))) {
      return List.of(unclear(piece));
    }
    if (kind == Kind.STEP) {
      return steps(piece, term);
    }
    watched.add(Guard.of(term, kind));
    if (isReal) {
      Term norm = norm(term);
      RealFunction function = new RealFunction(norm, false, point, piece.signs());
      Predicate<Place> isZero = place -> norm.equals(term) || place.values().isZero(term);
      return split(piece, term, function, box -> false, isZero).stream()
          .map(part -> signed(part, term))
          .toList();
    }
    // The zeros of the imaginary part, where the real part is zero or on the cut too.
    RealFunction function = new RealFunction(term, true, point, piece.signs());
    return kind == Kind.CUT
        ? split(
            piece,
            term,
            function,
            box -> box.re().sign() > 0,
            place -> place.values().sign(term) <= 0)
        : split(
            piece,
            term,
            function,
            box -> box.re().sign() != 0,
            place -> place.values().sign(term) == 0);
  }

  /**
   * A term with no fewer zeros that intervals can follow: a + b*sqrt(c), which may cancel, is
   * multiplied by its conjugate.
   */
  private Term norm(Term term) {
    List<Term> roots = new ArrayList<>();
    term.terms()
        .forEach(
            part ->
                part.factors().stream()
                    .filter(
                        factor ->
                            factor.base().hasX()
                                && !factor.exponent().isInteger()
                                && factor.exponent().times(Num.TWO).isInteger())
                    .forEach(factor -> roots.add(factor.base())));
    if (!(term instanceof Sum)
        || term.size() > LARGEST_NORM
        || roots.isEmpty()
        || term.args().stream().filter(Term::hasX).count() + (roots.get(0).equals(Sym.X) ? 0 : 1)
            < 2) {
      return term;
    }
    Term odd =
        Terms.sum(
            term.terms().stream()
                .filter(
                    part ->
                        part.factors()
                            .some(
                                factor ->
                                    factor.base().equals(roots.get(0))
                                        && !factor.exponent().isInteger()))
                .toList());
    Term even = term.minus(odd);
    Term norm =
        Simplify.numerator(Simplify.together(Expansion.expand(even.pow(2).minus(odd.pow(2)))));
    boolean isOfUse =
        !norm.isZero()
            && norm.size() <= 2 * LARGEST_NORM
            && !norm.any(
                part ->
                    part.equals(Terms.I)
                        || (part instanceof Power
                            && part.base().hasX()
                            && !part.exponent().isInteger()));
    return isOfUse ? norm : term;
  }

  private List<Piece> steps(Piece piece, Term term) {
    Interval range = piece.range(term, point).re();
    if (!range.isFinite() || range.width().compareTo(Dyadic.of(Zeros.MOST)) > 0) {
      return List.of(unclear(piece));
    }
    watched.add(Guard.of(term, Kind.STEP));
    List<Piece> pieces = List.of(piece);
    Num last = range.hi().toNum().floor();
    for (Num level = Num.of(range.lo().scaled(0));
        level.compareValue(last) <= 0;
        level = level.add(Num.ONE)) {
      for (Guard guard : Guards.zeroGuards(term.minus(level))) {
        pieces = pieces.stream().flatMap(part -> cut(part, guard).stream()).toList();
      }
    }
    return pieces;
  }

  private static Piece signed(Piece piece, Term term) {
    if (!piece.isClear()) {
      return piece;
    }
    Map<Term, Integer> signs = new HashMap<>(piece.signs());
    signs.put(term, piece.values().sign(Guards.cancelled(term)));
    return new Piece(piece.from(), piece.to(), piece.inside(), piece.values(), signs, true);
  }

  private List<Piece> split(
      Piece piece,
      Term term,
      RealFunction function,
      Predicate<Box> isHarmless,
      Predicate<Place> counts) {
    Zeros.Found below = Zeros.towards(piece.from(), piece, function, isHarmless, isStrict);
    Zeros.Found above = Zeros.towards(piece.to(), piece, function, isHarmless, isStrict);
    List<Place> places = new ArrayList<>();
    for (Place zero : Iterables.concat(Lists.reverse(below.zeros()), above.zeros())) {
      if (counts.test(zero)) {
        places.add(ExactZero.of(function, zero));
      }
    }
    End first = marked(piece.from(), term, function.isImaginary(), counts);
    End last = marked(piece.to(), term, function.isImaginary(), counts);
    if (places.isEmpty() && below.frontier() == null && above.frontier() == null) {
      return List.of(new Piece(first, last, piece.inside(), piece.values(), piece.signs(), true));
    }
    List<End> ends = new ArrayList<>(List.of(first));
    addFrontier(below.frontier(), ends);
    places.forEach(
        place -> ends.addAll(List.of(new End(place, -1, true), new End(place, 1, true))));
    addFrontier(Objects.equals(above.frontier(), below.frontier()) ? null : above.frontier(), ends);
    ends.add(last);
    List<Piece> pieces = new ArrayList<>();
    for (int at = 0; at < ends.size(); at += 2) {
      boolean isClear =
          (at > 0 || below.frontier() == null)
              && (at + 2 < ends.size() || above.frontier() == null);
      pieces.add(Piece.of(ends.get(at), ends.get(at + 1), point, piece.signs(), isClear));
    }
    return pieces;
  }

  private void addFrontier(@Nullable Dyadic frontier, List<End> ends) {
    if (frontier != null) {
      Place place = Place.exact(frontier.toNum(), point);
      ends.addAll(List.of(new End(place, -1, false), new End(place, 1, false)));
    }
  }

  private static End marked(End end, Term term, boolean isComplex, Predicate<Place> counts) {
    if (end.isSingular()) {
      return end;
    }
    Values values = end.place().values();
    boolean isSingular =
        !values.isFinite(term)
            || (isComplex
                ? values.imaginarySign(term) == 0 && counts.test(end.place())
                : values.isZero(term));
    return new End(end.place(), end.side(), isSingular);
  }
}

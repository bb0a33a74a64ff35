package org.antiderive.internal.curve;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.antiderive.internal.algebra.Simplify;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Product;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sum;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/**
 * The rational functions of x and a tower of roots, modulo a prime. An element is a vector of
 * polynomials over one denominator, in the basis of the products of powers of the roots.
 */
final class FunctionField {
  /** The most elements of a basis: the product of the orders of the roots. */
  static final int MAX_SIZE = 8;

  /** The highest degree in x of a numerator or a denominator. */
  static final int MAX_DEGREE = 400;

  /** Degrees at infinity are kept as multiples of the reciprocal of this. */
  static final int WEIGHT_OF_X = 840;

  final PrimeField constants;
  private final List<Root> roots = new ArrayList<>();
  private final List<Term> basis = new ArrayList<>(List.of(Num.ONE));
  private final List<Integer> weights = new ArrayList<>(List.of(0));
  private final List<Element> slopes = new ArrayList<>();
  private final Map<Term, Element> known = new HashMap<>();

  /** A vector may be shorter than the basis, and then ends in zeros. */
  record Element(List<ModPoly> above, ModPoly below) {
    boolean isZero() {
      return above.stream().allMatch(ModPoly::isZero);
    }
  }

  /**
   * The generator scale*term, whose power of that order is the radicand; its index is the stride.
   */
  private record Root(
      Term term, ModPoly scale, int order, List<ModPoly> radicand, int stride, long unity) {}

  /** Thrown for a term outside the field, and where a limit is passed. */
  static final class UnsupportedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnsupportedException() {
      super(null, null, false, false);
    }
  }

  /** The field of the roots, of which inner ones come first. */
  FunctionField(PrimeField constants, List<Term> rootTerms) {
    this.constants = constants;
    slopes.add(of(constants.of(0)));
    rootTerms.forEach(this::adjoin);
  }

  private void adjoin(Term term) {
    int order = RadicalProduct.sheets(term);
    int stride = size();
    if (order > MAX_SIZE / stride) {
      throw new UnsupportedException();
    }
    Element base = of(term.base());
    Element power = multiply(base, of(base.below.power(order)));
    Element growth = multiply(derivative(power), inverse(power));
    Term generator = term.times(spell(base.below));
    roots.add(
        new Root(
            term, base.below, order, padded(power.above), stride, constants.rootOfUnity(order)));
    int weight = weight(power.above) / order;
    for (int at = stride; at < order * stride; at++) {
      basis.add(basis.get(at - stride).times(generator));
      weights.add(weights.get(at - stride) + weight);
    }
    Element share = scale(growth, constants.value(Num.of(1, order)));
    for (int at = stride; at < order * stride; at++) {
      Element lower = multiply(slopes.get(at - stride), unit(stride));
      slopes.add(add(lower, multiply(share, unit(at))));
    }
  }

  int size() {
    return basis.size();
  }

  int weight(int index) {
    return weights.get(index);
  }

  /** The growth at infinity of the largest term of a vector. */
  int weight(List<ModPoly> vector) {
    int most = Integer.MIN_VALUE;
    for (int at = 0; at < vector.size(); at++) {
      if (!vector.get(at).isZero()) {
        most = Math.max(most, vector.get(at).degree() * WEIGHT_OF_X + weight(at));
      }
    }
    return most;
  }

  /** A polynomial that vanishes where the basis is not regular: at branch and singular points. */
  ModPoly special() {
    return slopes.stream().map(Element::below).reduce(constants.of(1), FunctionField::lcm);
  }

  static ModPoly lcm(ModPoly a, ModPoly b) {
    return a.times(b.quotient(a.gcd(b)));
  }

  Element of(ModPoly polynomial) {
    return new Element(padded(List.of(polynomial)), constants.of(1));
  }

  Element of(List<ModPoly> vector) {
    return new Element(padded(vector), constants.of(1));
  }

  Element unit(int index) {
    List<ModPoly> vector = new ArrayList<>(Collections.nCopies(size(), constants.of(0)));
    vector.set(index, constants.of(1));
    return of(vector);
  }

  Element of(Term term) {
    if (term instanceof Num || term.equals(Sym.X)) {
      return of(term.hasX() ? constants.of(0, 1) : constants.of(constants.value(term)));
    }
    Element value = known.get(term);
    if (value == null) {
      value = convert(term);
      known.put(term, value);
    }
    return value;
  }

  private Element convert(Term term) {
    if (term instanceof Sum || term instanceof Product) {
      return term.args().stream()
          .map(this::of)
          .reduce(term instanceof Sum ? this::add : this::multiply)
          .orElseThrow();
    }
    if (term instanceof Power && term.exponent() instanceof Num exponent) {
      if (exponent.isInteger()) {
        return power(of(term.base()), exponent);
      }
      for (Root root : roots) {
        if (root.term.base().equals(term.base())) {
          return power(
              fraction(unit(root.stride).above, root.scale), exponent.multiply(Num.of(root.order)));
        }
      }
    }
    throw new UnsupportedException();
  }

  private Element power(Element base, Num exponent) {
    if (exponent.abs().compareValue(Num.of(MAX_DEGREE)) > 0) {
      throw new UnsupportedException();
    }
    Element factor = exponent.signum() < 0 ? inverse(base) : base;
    Element product = factor;
    for (int count = exponent.abs().intValue(); count > 1; count--) {
      product = multiply(product, factor);
    }
    return product;
  }

  private List<ModPoly> padded(List<ModPoly> vector) {
    if (vector.size() == size()) {
      return vector;
    }
    List<ModPoly> longer = new ArrayList<>(vector);
    longer.addAll(Collections.nCopies(size() - vector.size(), constants.of(0)));
    return longer;
  }

  /** The quotient in lowest terms, with a monic denominator. */
  Element fraction(List<ModPoly> above, ModPoly below) {
    Scope.tick();
    ModPoly shared = below.monic();
    for (ModPoly entry : above) {
      if (Math.max(entry.degree(), below.degree()) > MAX_DEGREE) {
        throw new UnsupportedException();
      }
      shared = shared.degree() == 0 ? shared : shared.gcd(entry);
    }
    ModPoly divisor = shared.times(below.leading());
    return new Element(
        padded(map(above, entry -> entry.quotient(divisor))), below.quotient(divisor));
  }

  static List<ModPoly> map(List<ModPoly> vector, UnaryOperator<ModPoly> change) {
    return vector.stream().map(change).toList();
  }

  Element add(Element a, Element b) {
    ModPoly below = lcm(a.below, b.below);
    return fraction(sum(over(a, below), over(b, below)), below);
  }

  /** The numerator of an element over a multiple of its denominator. */
  List<ModPoly> over(Element element, ModPoly below) {
    ModPoly factor = below.quotient(element.below);
    return map(padded(element.above), factor::times);
  }

  Element subtract(Element a, Element b) {
    return add(a, scale(b, -1));
  }

  Element scale(Element element, long factor) {
    return new Element(map(element.above, entry -> entry.times(factor)), element.below);
  }

  Element multiply(Element a, Element b) {
    return fraction(product(padded(a.above), padded(b.above)), a.below.times(b.below));
  }

  private static List<ModPoly> sum(List<ModPoly> a, List<ModPoly> b) {
    return IntStream.range(0, a.size()).mapToObj(at -> a.get(at).plus(b.get(at))).toList();
  }

  /** The product of two vectors of one length, which is that of a field in the tower. */
  List<ModPoly> product(List<ModPoly> a, List<ModPoly> b) {
    if (a.size() == 1) {
      return List.of(a.get(0).times(b.get(0)));
    }
    Root top = topRoot(a.size());
    List<List<ModPoly>> left = Lists.partition(a, top.stride);
    List<List<ModPoly>> right = Lists.partition(b, top.stride);
    List<List<ModPoly>> blocks =
        new ArrayList<>(
            Collections.nCopies(top.order, Collections.nCopies(top.stride, constants.of(0))));
    for (int i = 0; i < top.order; i++) {
      for (int j = 0; j < top.order && !isZero(left.get(i)); j++) {
        if (!isZero(right.get(j))) {
          List<ModPoly> block = product(left.get(i), right.get(j));
          int k = (i + j) % top.order;
          blocks.set(k, sum(blocks.get(k), k == i + j ? block : product(block, top.radicand)));
        }
      }
    }
    return blocks.stream().flatMap(List::stream).toList();
  }

  static boolean isZero(List<ModPoly> vector) {
    return vector.stream().allMatch(ModPoly::isZero);
  }

  private Root topRoot(int size) {
    return roots.stream()
        .filter(root -> root.stride * root.order == size)
        .findFirst()
        .orElseThrow();
  }

  Element inverse(Element element) {
    Element cofactor = cofactor(element.above);
    if (cofactor.below.isZero()) {
      throw new UnsupportedException();
    }
    return fraction(map(cofactor.above, element.below::times), cofactor.below);
  }

  /** The product of all the conjugates of a vector, whose degree counts its zeros. */
  ModPoly norm(List<ModPoly> vector) {
    return cofactor(vector).below;
  }

  /** The product of the other conjugates over each root in turn, over the norm and not reduced. */
  private Element cofactor(List<ModPoly> vector) {
    List<ModPoly> norm = padded(vector);
    List<ModPoly> cofactor = unit(0).above;
    for (Root root : Lists.reverse(roots)) {
      List<ModPoly> original = norm;
      for (int j = 1; j < root.order; j++) {
        List<ModPoly> conjugate = new ArrayList<>();
        for (int at = 0; at < size(); at++) {
          conjugate.add(
              original
                  .get(at)
                  .times(constants.power(root.unity, j * (at / root.stride) % root.order)));
        }
        norm = product(norm, conjugate);
        cofactor = product(cofactor, conjugate);
      }
    }
    return new Element(cofactor, norm.get(0));
  }

  Element derivative(Element element) {
    ModPoly below = element.below;
    Element total =
        fraction(
            map(element.above, a -> a.derivative().times(below).minus(a.times(below.derivative()))),
            below.times(below));
    for (int at = 1; at < element.above.size(); at++) {
      if (!element.above.get(at).isZero()) {
        Element slope = slopes.get(at);
        total =
            add(
                total,
                fraction(map(slope.above, element.above.get(at)::times), slope.below.times(below)));
      }
    }
    return total;
  }

  /** The element as a sum over the basis, with the smallest rational numbers that fit. */
  Term spell(Element element) {
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < element.above.size(); at++) {
      Element entry = fraction(List.of(element.above.get(at)), element.below);
      Term coefficient = spell(entry.above.get(0)).over(spell(entry.below));
      terms.add(Simplify.simplify(coefficient).times(basis.get(at)));
    }
    return Terms.sum(terms);
  }

  Term spell(ModPoly polynomial) {
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k <= polynomial.degree(); k++) {
      Num number = constants.rational(polynomial.coefficient(k));
      if (number == null) {
        throw new UnsupportedException();
      }
      terms.add(number.times(Sym.X.pow(k)));
    }
    return Terms.sum(terms);
  }
}

package org.antiderive.internal.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Term;

/** Finds the forms that a term could match, by its outline, so that the others are never tried. */
public final class FormIndex {
  private static final int MANY = 6;

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Long, List<Form>> byOutline = new ConcurrentHashMap<>();

  /** A form, the features that it needs, and how many factors with x it can take. */
  private record Entry(Form form, long needs, int fewest, int most) {}

  public FormIndex(Collection<Form> forms) {
    for (Form form : forms) {
      Shape shape = form.shape();
      int fewest = 0;
      int most = MANY;
      if (shape instanceof Shape.Gathered product && !product.isSum()) {
        fewest =
            (int)
                product.parts().stream().filter(part -> !(part instanceof Shape.Omissible)).count();
        most = product.rest().isEmpty() ? product.parts().size() : MANY;
      } else if (shape instanceof Shape.Applied
          || (shape instanceof Shape.Raised power && !Matcher.mayBeUnwritten(power.exponent()))) {
        most = 1;
      }
      entries.add(new Entry(form, needs(shape), Math.min(fewest, MANY), most));
    }
  }

  /** A term's features, and the number of its factors with x. */
  public static long outline(Term term) {
    int varying = 0;
    for (Term factor : term.factors()) {
      varying += factor.hasX() ? 1 : 0;
    }
    return features(term) << 3 | Math.min(varying, MANY);
  }

  /** The forms worth trying on a term with this outline, in the order in which they were given. */
  public List<Form> candidates(long outline) {
    long count = outline & 7;
    long features = outline >>> 3;
    List<Form> known = byOutline.get(outline);
    if (known != null) {
      return known;
    }
    if (byOutline.size() > 10_000) {
      byOutline.clear();
    }
    return byOutline.computeIfAbsent(
        outline,
        key ->
            entries.stream()
                .filter(
                    entry ->
                        (entry.needs & ~features) == 0
                            && entry.fewest <= count
                            && count <= entry.most)
                .map(Entry::form)
                .toList());
  }

  // Features are bits: 1 any call, 2 x in an exponent, and the rest shared by names and exponents.

  private static long bit(int hash) {
    return 4L << Math.floorMod(hash, 58);
  }

  private static long features(Term term) {
    if (!term.hasX()) {
      return 0;
    }
    long features = 0;
    if (term instanceof Call call) {
      features = 1 | bit(call.name().hashCode());
    } else if (term instanceof Power) {
      features = term.exponent().hasX() ? 2 : exponentBit(term.exponent());
    }
    for (int at = 0; at < term.args().size(); at++) {
      features |= features(term.arg(at));
    }
    return features;
  }

  private static long exponentBit(Term exponent) {
    return exponent instanceof Num && !exponent.isInteger() ? bit(exponent.hashCode()) : 0;
  }

  private static long needs(Shape shape) {
    if (shape instanceof Shape.Exact exact) {
      return features(exact.term());
    }
    if (!holdsX(shape)) {
      return 0;
    }
    if (shape instanceof Shape.Raised power) {
      long own =
          holdsX(power.exponent())
              ? 2
              : power.exponent() instanceof Shape.Exact exact ? exponentBit(exact.term()) : 0;
      return own | needs(power.base()) | needs(power.exponent());
    }
    long needs =
        shape instanceof Shape.Applied call
            ? 1 | (call.index() < 0 ? bit(call.name().hashCode()) : 0)
            : 0;
    for (Shape child : children(shape)) {
      needs |= needs(child);
    }
    return needs;
  }

  /** Whether every term that matches the shape has x in it. */
  private static boolean holdsX(Shape shape) {
    return shape instanceof Shape.Exact exact
        ? exact.term().hasX()
        : children(shape).stream().anyMatch(FormIndex::holdsX);
  }

  private static List<Shape> children(Shape shape) {
    if (shape instanceof Shape.Raised power) {
      return List.of(power.base(), power.exponent());
    }
    return shape instanceof Shape.Applied call
        ? call.args()
        : shape instanceof Shape.Gathered gathered ? gathered.parts() : List.of();
  }
}

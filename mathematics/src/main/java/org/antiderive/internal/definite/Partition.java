package org.antiderive.internal.definite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Term;

/**
 * An interval, cut wherever a guard of some terms is zero or meets a branch cut, with the
 * parameters at one point.
 *
 * @param pieces in ascending order
 * @param watched the guards that were searched, each as it reads on some piece
 */
public record Partition(List<Piece> pieces, List<Guard> watched, Point point) {
  static Partition whole(Place from, Place to, Point point) {
    Piece.End first = new Piece.End(from, 1, from.isInfinite());
    Piece.End last = new Piece.End(to, -1, to.isInfinite());
    return new Partition(List.of(Piece.of(first, last, point, Map.of(), true)), List.of(), point);
  }

  /** Whether all the singular points were found. */
  public boolean isComplete() {
    return pieces.stream().allMatch(Piece::isClear);
  }

  /**
   * This partition, cut for one more term. A search that is not strict may rest on an expansion
   * where intervals cannot follow a cancellation towards an end.
   */
  public Partition cutFor(Term term, boolean isStrict) {
    return cutFor(Guards.of(term), isStrict);
  }

  Partition cutFor(Collection<Guard> guards, boolean isStrict) {
    List<Piece> current = pieces;
    Set<Guard> all = new LinkedHashSet<>(watched);
    for (Guard guard : guards) {
      List<Piece> next = new ArrayList<>();
      for (Piece piece : current) {
        Cutting cutting = new Cutting(point, isStrict, all);
        next.addAll(
            next.size() > 2 * Zeros.MOST
                ? List.of(Cutting.unclear(piece))
                : cutting.cut(piece, guard));
      }
      current = next;
    }
    return new Partition(List.copyOf(current), List.copyOf(all), point);
  }

  /** The places inside the interval. */
  public List<Place> cuts() {
    return pieces.stream().skip(1).map(piece -> piece.from().place()).toList();
  }

  Place from() {
    return pieces.get(0).from().place();
  }

  Place to() {
    return pieces.get(pieces.size() - 1).to().place();
  }
}

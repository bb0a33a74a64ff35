package org.antiderive.internal.vocabulary;

import java.util.List;
import java.util.function.Consumer;
import org.antiderive.internal.formula.Vocabulary;

/** Everything that the conditions and results of rules may call. */
public final class Words {
  /** The words of one section of the manual. */
  public record Subject(String title, Consumer<Vocabulary> words) {}

  private Words() {}

  public static List<Subject> subjects() {
    return List.of(
        new Subject("Numbers and signs", NumberWords::addTo),
        new Subject("Expressions", AlgebraWords::addTo),
        new Subject("Derivatives and integrals", CalculusWords::addTo),
        new Subject("Polynomials and their fractions", PolynomialWords::addTo),
        new Subject("Linear forms and binomials", BinomialWords::addTo),
        new Subject("Products of powers", PowerProductWords::addTo),
        new Subject("Substitutions", SubstitutionWords::addTo),
        new Subject("Elliptic integrals", EllipticWords::addTo),
        new Subject("Algebraic curves", CurveWords::addTo),
        new Subject("Exponentials, logarithms and inverse functions", TranscendentalWords::addTo),
        new Subject("Trigonometric and hyperbolic functions", TrigWords::addTo),
        new Subject("Special and undefined functions", SpecialFunctionWords::addTo),
        new Subject("The Risch algorithm", RischWords::addTo),
        new Subject("Bounds, limits and convergence", DefiniteWords::addTo),
        new Subject("Symmetry and periods", SymmetryWords::addTo),
        new Subject("Transforms, series and residues", TransformWords::addTo),
        new Subject("Cases and multiple integrals", PiecewiseWords::addTo));
  }

  public static Vocabulary standard() {
    Vocabulary words = new Vocabulary();
    subjects().forEach(subject -> subject.words().accept(words));
    return words;
  }
}

package org.antiderive.internal.vocabulary;

import org.antiderive.internal.formula.Vocabulary;

/** Everything that the conditions and results of rules may call. */
public final class Words {
  private Words() {}

  public static Vocabulary standard() {
    Vocabulary words = new Vocabulary();
    NumberWords.addTo(words);
    AlgebraWords.addTo(words);
    CalculusWords.addTo(words);
    DefiniteWords.addTo(words);
    TransformWords.addTo(words);
    SymmetryWords.addTo(words);
    PiecewiseWords.addTo(words);
    BinomialWords.addTo(words);
    SubstitutionWords.addTo(words);
    EllipticWords.addTo(words);
    CurveWords.addTo(words);
    PolynomialWords.addTo(words);
    PowerProductWords.addTo(words);
    TranscendentalWords.addTo(words);
    TrigWords.addTo(words);
    SpecialFunctionWords.addTo(words);
    RischWords.addTo(words);
    return words;
  }
}

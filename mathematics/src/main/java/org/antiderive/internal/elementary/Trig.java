package org.antiderive.internal.elementary;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/** The six trigonometric functions, each of which also stands for its hyperbolic twin. */
public enum Trig {
  SIN(1, 0),
  COS(0, 1),
  TAN(1, -1),
  COT(-1, 1),
  SEC(0, -1),
  CSC(-1, 0);

  private static final Map<String, Trig> BY_NAME = new HashMap<>();

  static {
    for (Trig function : values()) {
      BY_NAME.put(function.circularName, function);
      BY_NAME.put(function.hyperbolicName, function);
    }
  }

  /** The function is sin^sines * cos^cosines. */
  public final int sines;

  public final int cosines;
  private final String circularName = name().toLowerCase(Locale.ROOT);
  private final String hyperbolicName = circularName + "h";

  Trig(int sines, int cosines) {
    this.sines = sines;
    this.cosines = cosines;
  }

  public static @Nullable Trig named(String name) {
    return BY_NAME.get(name);
  }

  /** The function that the term is a call of. */
  public static @Nullable Trig of(Term term) {
    return term instanceof Call call ? named(call.name()) : null;
  }

  /** The function whose inverse has this name. */
  public static @Nullable Trig invertedBy(String name) {
    return name.startsWith("a") ? named(name.substring(1)) : null;
  }

  /** Whether a call of one of these functions, or of an inverse, is of the hyperbolic kind. */
  public static boolean isHyperbolic(Term call) {
    return call instanceof Call named && named.name().endsWith("h");
  }

  /** Whether this is the tangent or the cotangent. */
  public boolean isTangent() {
    return sines * cosines != 0;
  }

  public Term at(Term argument, boolean hyperbolic) {
    return Terms.call(hyperbolic ? hyperbolicName : circularName, argument);
  }

  /** The function's value, given those of the sine and the cosine. */
  public Term from(Term sine, Term cosine) {
    return sine.pow(sines).times(cosine.pow(cosines));
  }

  /** The function whose square is linear in this one's: cos for sin, sec for tan, and so on. */
  public Trig partner() {
    return switch (this) {
      case SIN -> COS;
      case COS -> SIN;
      case TAN -> SEC;
      case SEC -> TAN;
      case COT -> CSC;
      case CSC -> COT;
    };
  }

  /** The square of the partner, where this function has the given value. */
  public Term partnerSquared(Term value, boolean hyperbolic) {
    Term square = value.pow(2);
    Term signed = hyperbolic ? square.negate() : square;
    return switch (this) {
      case SIN -> Num.ONE.minus(signed);
      case TAN -> Num.ONE.plus(signed);
      case COS -> hyperbolic ? square.minus(Num.ONE) : Num.ONE.minus(square);
      case SEC -> hyperbolic ? Num.ONE.minus(square) : square.minus(Num.ONE);
      case COT -> square.plus(Num.of(hyperbolic ? -1 : 1));
      case CSC -> square.plus(Num.of(hyperbolic ? 1 : -1));
    };
  }
}

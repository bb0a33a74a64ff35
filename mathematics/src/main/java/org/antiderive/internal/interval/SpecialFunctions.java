package org.antiderive.internal.interval;

import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antiderive.internal.numeric.Apfloats;
import org.antiderive.internal.numeric.Complex;
import org.antiderive.internal.numeric.Estimate;
import org.antiderive.internal.numeric.Evaluation;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.numeric.Point;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.OutOfTimeException;
import org.antiderive.internal.term.Power;
import org.antiderive.internal.term.Scope;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.apfloat.FixedPrecisionApfloatHelper;
import org.jspecify.annotations.Nullable;

/**
 * The values of special functions at constant arguments. They come from the function's evaluator,
 * whose error is estimated and not proved, and beyond its precision or range from apfloat.
 */
final class SpecialFunctions {
  /** Evaluators keep their errors in doubles, so they have no more digits than this. */
  private static final int MOST_DIGITS = 280;

  /** The bits by which an evaluator's estimate of its error is widened. */
  private static final int MARGIN = 6;

  /** Beyond these, apfloat's time for one value has no useful bound. */
  private static final int MOST_LIBRARY_BITS = 4200;

  private static final int LARGEST_ARGUMENT_BITS = 11;

  private static final Scope.Key<Map<List<Object>, Box>> KNOWN = new Scope.Key<>(HashMap::new);

  private SpecialFunctions() {}

  static Box value(Term constant, Enclosure outer) {
    if (!constant.is("binding")) {
      constant.args().stream().filter(part -> !part.isCall(Call.LIST)).forEach(outer::of);
    }
    if (outer.bits() <= Interval.QUICK) {
      return computed(constant, outer);
    }
    List<Object> key =
        List.of(
            constant,
            outer.bits(),
            Numeric.symbols(constant).stream().map(outer.point()::valueOf).toList());
    Box value = KNOWN.get().get(key);
    if (value == null) {
      value = Apfloats.watched(() -> computed(constant, outer));
      KNOWN.get().put(key, value);
    }
    return value;
  }

  private static Box computed(Term constant, Enclosure outer) {
    int bits = outer.bits();
    int digits = bits <= Interval.QUICK ? Evaluation.DOUBLES : digits(bits);
    Box value = digits > MOST_DIGITS ? null : byEvaluator(constant, outer.point(), digits, bits);
    if (bits > Interval.QUICK && (value == null || value.holdsZero())) {
      Box precise = byLibrary(constant, outer);
      value =
          precise != null
              ? precise
              : value != null || digits <= MOST_DIGITS
                  ? value
                  : byEvaluator(constant, outer.point(), MOST_DIGITS, bits);
    }
    return value == null ? Box.WHOLE : value;
  }

  private static int digits(int bits) {
    return (int) (bits * Math.log10(2)) + 4;
  }

  private static @Nullable Box byEvaluator(Term constant, Point point, int digits, int bits) {
    Estimate estimate = Numeric.estimate(constant, point, digits);
    if (estimate == null) {
      return null;
    }
    Complex value = estimate.value();
    Box middle =
        digits == Evaluation.DOUBLES
            ? new Box(Interval.of(value.re()), Interval.of(value.im()))
            : box(value.toApcomplex(), bits);
    Dyadic error = Dyadic.of(estimate.error() + Double.MIN_NORMAL).shifted(MARGIN);
    // An evaluator drops a part that is lost in its error, which at low precision proves nothing.
    boolean isSure = digits > Evaluation.DOUBLES || hasRealArguments(constant);
    return new Box(
        middle.re().widened(error),
        middle.isReal() && isSure ? middle.im() : middle.im().widened(error));
  }

  private static boolean hasRealArguments(Term constant) {
    return !constant.any(part -> part.base().equals(Num.MINUS_ONE) && part instanceof Power);
  }

  private static @Nullable Box byLibrary(Term constant, Enclosure outer) {
    Declaration function =
        constant instanceof Call call ? call.declaration() : ((Sym) constant).constant();
    String name = function == null ? null : function.annotation("apfloat");
    if (name == null || outer.bits() > MOST_LIBRARY_BITS) {
      return null;
    }
    Scope.check();
    int digits = digits(outer.bits()) + 10;
    Object[] arguments = new Object[constant.args().size()];
    Enclosure finer = Enclosure.at(outer.point(), outer.bits() + 100);
    for (int at = 0; at < arguments.length; at++) {
      Box z = finer.of(constant.arg(at)).snapped();
      if (z.size().magnitude() > LARGEST_ARGUMENT_BITS
          || !z.re().isAccurate(outer.bits() + 30)
          || !z.im().isAccurate(outer.bits() + 30)) {
        return null;
      }
      arguments[at] = new Apcomplex(apfloat(z.re(), digits), apfloat(z.im(), digits));
    }
    try {
      Box value = box(invoke(name, arguments, digits), outer.bits());
      return value.isZero() ? null : value.widened(value.size().shifted(4L - outer.bits()));
    } catch (ArithmeticException noValueThere) {
      return null;
    }
  }

  private static Apcomplex invoke(String name, Object[] arguments, int digits) {
    Class<?>[] types = new Class<?>[arguments.length];
    Arrays.fill(types, Apcomplex.class);
    Object library =
        arguments.length == 0
            ? new FixedPrecisionApfloatHelper(digits)
            : new FixedPrecisionApcomplexHelper(digits);
    try {
      return (Apcomplex) library.getClass().getMethod(name, types).invoke(library, arguments);
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNull(e.getCause());
      Throwables.throwIfInstanceOf(cause, ApfloatInterruptedException.class);
      Throwables.throwIfInstanceOf(cause, OutOfTimeException.class);
      throw new ArithmeticException(name + " has no value here: " + e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("apfloat has no function " + name, e);
    }
  }

  private static Apfloat apfloat(Interval part, int digits) {
    return part.isZero()
        ? Apfloat.ZERO
        : new Apfloat(Decimals.decimal(part.middle(), digits), digits);
  }

  private static Box box(Apcomplex value, int bits) {
    return new Box(interval(value.real(), bits), interval(value.imag(), bits));
  }

  private static Interval interval(Apfloat part, int bits) {
    BigDecimal decimal = new BigDecimal(part.toString());
    return Interval.of(Dyadic.of(decimal.unscaledValue(), 0), bits)
        .times(Interval.of(Dyadic.of(10), bits + 32).pow(-decimal.scale()))
        .withBits(bits);
  }
}

package org.antiderive.internal.numeric;

import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;

/**
 * The Java method that a declaration names as its {@code @evaluator}.
 *
 * <p>A method of this package is named as in {@code Gamma.upper}. Each parameter is a {@link
 * Complex}, an {@link Estimate}, or a list of either for a list or a repeated argument; a function
 * that binds a symbol takes the {@link Evaluation} and the {@link Call} instead. Any other method
 * is named in full, is static, and takes and returns doubles.
 */
public final class Evaluator {
  private static final Declaration.Key<Optional<Evaluator>> KEY =
      new Declaration.Key<>(
          function ->
              Optional.ofNullable(function.annotation("evaluator"))
                  .map(name -> new Evaluator(function, name)));

  /** The roundings that an elementary and a special function are allowed. */
  private static final double ELEMENTARY_ROUNDINGS = 8;

  private static final double SPECIAL_ROUNDINGS = 512;

  private final Declaration function;
  private final Method method;
  private final boolean isStatic;
  private final boolean takesCall;
  private final boolean takesEstimates;
  private final boolean takesDoubles;
  private final boolean isElementary;

  private Evaluator(Declaration function, String name) {
    this.function = function;
    this.method = find(name, Math.max(1, function.signature().parameters().size()));
    String parameters = Arrays.toString(method.getGenericParameterTypes());
    this.isStatic = Modifier.isStatic(method.getModifiers());
    this.takesCall = isBinding(method);
    this.takesEstimates = parameters.contains(Estimate.class.getName());
    this.takesDoubles = method.getReturnType() == double.class;
    this.isElementary =
        function.has("elementary")
            && function.signature().parameters().size() == 1
            && !function.signature().isVariadic()
            && method.getReturnType() == Complex.class;
  }

  /** The function's evaluator; throws {@link IllegalArgumentException} if it names no method. */
  public static Optional<Evaluator> of(Declaration function) {
    return function.get(KEY);
  }

  private static Method find(String name, int arity) {
    int dot = name.lastIndexOf('.');
    boolean isOwn = dot == name.indexOf('.');
    String owner =
        (isOwn ? Evaluator.class.getPackageName() + "." : "") + name.substring(0, Math.max(dot, 0));
    try {
      ClassLoader loader =
          isOwn ? Evaluator.class.getClassLoader() : Thread.currentThread().getContextClassLoader();
      for (Method method : Class.forName(owner, true, loader).getDeclaredMethods()) {
        if (method.getName().equals(name.substring(dot + 1))
            && fits(method, arity, isOwn)
            && method.trySetAccessible()) {
          return method;
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("there is no class for the evaluator " + name, e);
    }
    throw new IllegalArgumentException(
        "the evaluator "
            + name
            + " is not a static method of "
            + arity
            + (arity == 1 ? " double" : " doubles"));
  }

  private static boolean fits(Method method, int arity, boolean isOwn) {
    List<Class<?>> types = new ArrayList<>(List.of(method.getParameterTypes()));
    if (!Modifier.isStatic(method.getModifiers())) {
      types.add(0, method.getDeclaringClass());
    }
    List<Class<?>> allowed =
        isOwn ? List.of(Complex.class, Estimate.class, List.class) : List.of(double.class);
    return isBinding(method)
        || (types.size() == arity
            && allowed.containsAll(types)
            && allowed.contains(method.getReturnType()));
  }

  private static boolean isBinding(Method method) {
    return List.of(method.getParameterTypes()).contains(Call.class);
  }

  /** The value of a constant, whose method is given a number of the right precision. */
  Estimate ofConstant(Complex like) {
    return Estimate.of((Complex) invoke(like), 0);
  }

  Estimate apply(Evaluation evaluation, Call call) {
    if (takesCall) {
      return (Estimate) invoke(evaluation, call);
    }
    if (isElementary) {
      return elementary(evaluation.of(call.arg(0)));
    }
    List<Estimate> all = new ArrayList<>();
    Object[] args = new Object[function.signature().parameters().size()];
    for (int at = 0; at < args.length; at++) {
      boolean repeats = function.signature().isVariadic() && at == args.length - 1;
      boolean isList = function.signature().isList(at);
      List<Estimate> values =
          evaluation.ofEach(
              repeats
                  ? call.args().subList(at, call.args().size())
                  : isList ? call.arg(at).args() : List.of(call.arg(at)));
      all.addAll(values);
      List<?> given = takesEstimates ? values : values.stream().map(Estimate::value).toList();
      args[at] = repeats || isList ? given : given.get(0);
    }
    if (takesDoubles) {
      return inDoubles(all);
    }
    Object value = invoke(args);
    if (takesEstimates) {
      return (Estimate) value;
    }
    return withErrorOf(
        all, value instanceof Estimate estimate ? estimate : Estimate.of((Complex) value, 0));
  }

  private Estimate inDoubles(List<Estimate> arguments) {
    if (!arguments.stream().allMatch(argument -> argument.value().isReal())) {
      throw new ArithmeticException(function.name() + " is evaluated only at real arguments");
    }
    double value =
        (Double) invoke(arguments.stream().map(argument -> argument.value().re()).toArray());
    return withErrorOf(
        arguments,
        Estimate.of(arguments.get(0).value().of(value), SPECIAL_ROUNDINGS * Math.ulp(value)));
  }

  private Estimate elementary(Estimate argument) {
    Complex value = (Complex) invoke(argument.value());
    double roundings = ELEMENTARY_ROUNDINGS * value.epsilon() * value.abs();
    return Estimate.of(value, roundings + change(argument, value));
  }

  /** How far the argument's error can move the value; the slope is taken in doubles. */
  private double change(Estimate argument, Complex value) {
    if (argument.error() == 0 || function.has("step")) {
      return 0;
    }
    Complex z = new FastComplex(argument.value().re(), argument.value().im());
    if (z.isZero()) {
      return 2 * argument.error();
    }
    if (function.has("naturalLogarithm")) {
      return argument.error() / z.abs();
    }
    // Moving along the ray from 0 never crosses a cut, since all cuts lie on the axes.
    double share = Math.max(argument.error() / z.abs(), 1e-11);
    Complex moved = (Complex) invoke(z.times(1 - Math.min(share, 0.5)));
    return moved.minus(z.of(value.re(), value.im())).abs() * argument.error() / (share * z.abs());
  }

  /** Special functions are taken to be moderately conditioned; a refutation never rests on that. */
  private static Estimate withErrorOf(List<Estimate> arguments, Estimate result) {
    double share = SPECIAL_ROUNDINGS * result.value().epsilon();
    // A value below the range of doubles arrives as 0, which must not pass for exact.
    double absolute = result.error() + Double.MIN_NORMAL;
    for (Estimate argument : arguments) {
      if (argument.value().isZero()) {
        absolute += argument.error();
      } else {
        share += 4 * argument.error() / argument.value().abs();
      }
    }
    return Estimate.of(result.value(), absolute + share * result.value().abs());
  }

  private Object invoke(Object... args) {
    try {
      return isStatic
          ? method.invoke(null, args)
          : method.invoke(args[0], Arrays.copyOfRange(args, 1, args.length));
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Throwables.throwIfUnchecked(cause);
      throw new ArithmeticException(function.name() + " has no value here: " + cause);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}

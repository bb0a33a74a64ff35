package org.antiderive.internal.term;

import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A function of which nothing is known, or a derivative of one. Its calls are named f, f' and f'',
 * or {@code Derivative[1, 0][f]} where there are several arguments.
 *
 * @param orders how often it has been differentiated in each argument
 */
public record UndefinedFunction(String name, List<Integer> orders) {
  private static final String PARTIAL = "Derivative[";
  private static final int MAX_ORDER = 1000;

  /** The function that an undefined call applies. */
  public static UndefinedFunction of(Call call) {
    String name = call.name();
    if (name.startsWith(PARTIAL)) {
      int middle = name.indexOf("][");
      return new UndefinedFunction(
          name.substring(middle + 2, name.length() - 1),
          Splitter.on(", ")
              .splitToStream(name.substring(PARTIAL.length(), middle))
              .map(Integer::valueOf)
              .toList());
    }
    String bare = CharMatcher.is('\'').trimTrailingFrom(name);
    return new UndefinedFunction(
        bare, Collections.nCopies(call.args().size(), name.length() - bare.length()));
  }

  /** The derivative of some order in one argument, counted from 0. */
  public UndefinedFunction derivative(int index, int order) {
    if (orders.get(index) + (long) order > MAX_ORDER) {
      throw new LimitException("a derivative's order is above " + MAX_ORDER);
    }
    List<Integer> raised = new ArrayList<>(orders);
    raised.set(index, raised.get(index) + order);
    return new UndefinedFunction(name, List.copyOf(raised));
  }

  public boolean isDerivative() {
    return orders.stream().anyMatch(order -> order > 0);
  }

  /** The name of its calls. */
  public String head() {
    return !isDerivative()
        ? name
        : orders.size() == 1
            ? name + "'".repeat(orders.get(0))
            : PARTIAL + Joiner.on(", ").join(orders) + "][" + name + "]";
  }

  public Term call(List<? extends Term> args) {
    return new Call(head(), null, Operands.of(args).items);
  }

  /** Whether a call with round brackets cannot be taken for a product, as a(x + 1) is. */
  public static boolean isEvident(String name, boolean isLoneSymbol, boolean isSum) {
    return isLoneSymbol || (!isSum && name.length() == 1 && "fgh".contains(name));
  }
}

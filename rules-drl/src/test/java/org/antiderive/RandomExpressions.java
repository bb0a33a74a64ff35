package org.antiderive;

import java.util.List;
import java.util.Random;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Draws elementary expressions in x, the same ones for the same seed. */
final class RandomExpressions {
  private final Random dice;
  private final List<String> functions;

  RandomExpressions(long seed, List<String> functions) {
    this.dice = new Random(seed);
    this.functions = functions;
  }

  /** An expression made by the given number of operations, in which x is left. */
  Term next(int operations) {
    while (true) {
      try {
        Term term = draw(operations);
        if (term.hasX()) {
          return term;
        }
      } catch (ArithmeticException divisionByZero) {
        // Draw again.
      }
    }
  }

  private Term draw(int operations) {
    if (operations == 0) {
      return dice.nextInt(3) > 0 ? Sym.X : Num.of(1 + dice.nextInt(5));
    }
    if (dice.nextInt(3) == 0) {
      return applied(functions.get(dice.nextInt(functions.size())), next(operations - 1));
    }
    int share = dice.nextInt(operations);
    Term left = draw(share);
    Term right = draw(operations - 1 - share);
    return switch (dice.nextInt(6)) {
      case 0, 1 -> left.plus(right);
      case 2 -> left.minus(right);
      case 3, 4 -> left.times(right);
      default -> left.over(right);
    };
  }

  private static Term applied(String function, Term argument) {
    return switch (function) {
      case "exp" -> Sym.E.pow(argument);
      case "square" -> argument.pow(2);
      case "sqrt" -> argument.sqrt();
      default -> Terms.call(function, argument);
    };
  }
}

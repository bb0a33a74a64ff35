package org.antiderive;

import java.util.Map;
import org.antiderive.internal.definite.Bound;
import org.antiderive.internal.syntax.Names;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The user's variable of integration. Rules know only x, so the two trade places around them.
 *
 * @param isTextbook whether terms are printed as a calculus course writes them
 */
record Variable(Sym symbol, boolean isTextbook) {
  Variable(Sym symbol) {
    this(symbol, false);
  }

  /** Exchanges the user's variable and x; doing it twice changes nothing. */
  Term swap(Term term) {
    return symbol.hasX() ? term : term.replace(Map.of(symbol, Sym.X, Sym.X, symbol));
  }

  /** Prints a term of the rules as the user knows it. */
  String print(Term term, Format format) {
    Printer printer = format.printer().callingX(symbol);
    return (isTextbook ? printer.asTextbook() : printer).print(named(Bound.restore(term)));
  }

  /** Prints the value of a rule's name, which for a slot such as F is the name of a function. */
  String printValue(Term value, Format format) {
    String function = functionName(value, format);
    return function != null ? function : print(value, format);
  }

  static @Nullable String functionName(Term value, Format format) {
    if (!(value instanceof Sym symbol)
        || Names.isUsualSymbol(symbol.name())
        || Declarations.current().named(symbol.name()).isEmpty()
        || symbol.isNumber()
        || symbol.constant() != null) {
      return null;
    }
    return format == Format.LATEX
        ? "\\operatorname{" + symbol.name().replace("_", "\\_") + "}"
        : symbol.name();
  }

  /** A term of the rules under the user's names. */
  Term restore(Term term) {
    return swap(named(Bound.restore(term)));
  }

  private static Term named(Term term) {
    return term.isCall("int") && term.args().size() == 1
        ? Terms.call("int", term.arg(0), Sym.X)
        : term.map(Variable::named);
  }
}

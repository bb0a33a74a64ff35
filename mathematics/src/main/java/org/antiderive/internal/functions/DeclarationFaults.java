package org.antiderive.internal.functions;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.antiderive.internal.calculus.Partials;
import org.antiderive.internal.calculus.Recurrence;
import org.antiderive.internal.calculus.Wronskian;
import org.antiderive.internal.language.DeclaredFormulas;
import org.antiderive.internal.language.Equations;
import org.antiderive.internal.notation.MaximaPrinter;
import org.antiderive.internal.notation.SympyPrinter;
import org.antiderive.internal.numeric.Evaluator;
import org.antiderive.internal.numeric.Numeric;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.syntax.Syntax;
import org.antiderive.internal.syntax.Translation;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.LimitException;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.text.Suggestions;

/** The faults that show in the text of a declaration, which keep it from being loaded. */
public final class DeclarationFaults {
  /** The annotations whose formulas may not lead back to their own function. */
  private static final ImmutableList<String> EXPLICIT = ImmutableList.of("value", "definition");

  private final Declaration function;
  private final List<String> faults = new ArrayList<>();

  private DeclarationFaults(Declaration function) {
    this.function = function;
  }

  public static List<String> of(Declaration function) {
    DeclarationFaults check = new DeclarationFaults(function);
    check.findUnknownWords();
    for (String key : EXPLICIT) {
      check.tryOut(key, () -> check.requireNoCycle(function, new HashSet<>()));
    }
    if (!check.faults.isEmpty()) {
      return check.faults;
    }
    check.tryOut(
        "derivative",
        () ->
            Partials.formulas(function)
                .values()
                .forEach(text -> check.requireBound(text, check.parameters())));
    check.tryOut("special", () -> check.readEquations("special"));
    check.tryOut("rewrite", () -> check.readEquations("rewrite"));
    check.tryOut("recurrence", () -> Recurrence.of(function));
    check.tryOut("wronskian", check::readWronskians);
    check.tryOut("reads", () -> Translation.check(function));
    check.tryOut("evaluator", () -> Evaluator.of(function));
    if (check.faults.isEmpty()) {
      check.tryOut(function.isConstant() ? "constant" : "function", check::use);
    }
    return check.faults;
  }

  private void tryOut(String key, Runnable reading) {
    try {
      if (function.annotation(key) != null) {
        reading.run();
      }
    } catch (IllegalArgumentException | ArithmeticException | LimitException e) {
      faults.add("@" + key + ": " + e.getMessage());
    } catch (StackOverflowError e) {
      faults.add("@" + key + ": its equations lead in a circle");
    }
  }

  /** Every annotation and trait that means something is used by some built-in function. */
  private void findUnknownWords() {
    Set<String> keys = new TreeSet<>();
    Set<String> traits = new TreeSet<>();
    for (Declaration builtIn : Declarations.provided().all()) {
      keys.addAll(builtIn.source().annotations().keySet());
      traits.addAll(builtIn.items("traits"));
    }
    keys.remove("goal");
    requireKnown("the annotation @", function.source().annotations().keySet(), keys);
    requireKnown("the trait ", function.items("traits"), traits);
  }

  private void requireKnown(String kind, Collection<String> words, Set<String> known) {
    for (String word : words) {
      if (!known.contains(word)) {
        faults.add(
            kind
                + word
                + " would be ignored"
                + Suggestions.nearest(word, known)
                    .map(near -> "; did you mean " + near + "?")
                    .orElse(""));
      }
    }
  }

  private List<String> parameters() {
    return DeclaredFormulas.names(function);
  }

  private void requireBound(String text, List<String> names) {
    for (String name : DeclaredFormulas.formula(function, text).names()) {
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            "'" + text + "' uses " + name + ", which is not a parameter");
      }
    }
  }

  private void requireNoCycle(Declaration current, Set<Declaration> above) {
    if (!above.add(current)) {
      throw new IllegalArgumentException("the formula leads back to " + current.name());
    }
    for (String key : EXPLICIT) {
      String text = current.annotation(key);
      if (text != null && current.owner().equals(function.owner())) {
        visit(function.owner().use(() -> Parser.formula(text)), above);
        if (current.equals(function)) {
          requireBound(text, parameters());
        }
      }
    }
    above.remove(current);
  }

  private void visit(Syntax tree, Set<Declaration> above) {
    Declaration used =
        tree instanceof Syntax.Name name ? function.owner().constant(name.name()) : null;
    if (tree instanceof Syntax.Apply apply) {
      apply.args().forEach(arg -> visit(arg, above));
      used = function.owner().find(apply.head(), apply.args().size());
    }
    if (used != null) {
      requireNoCycle(used, above);
    }
  }

  private void readWronskians() {
    if (function.call(DeclarationCheck.symbols(function)) instanceof Call call) {
      Wronskian.of(call);
    }
  }

  private void readEquations(String key) {
    for (Equations.Equation equation : new Equations(function, key).all()) {
      if (!equation.isInfinite()) {
        requireBound(equation.right(), equation.names());
      }
      if (!equation.condition().isEmpty()) {
        requireBound(equation.condition(), equation.names());
      }
    }
  }

  /** Makes a call and prints it, and compares it with the built-in function that it replaces. */
  private void use() {
    Term call =
        function.isConstant()
            ? function.constant()
            : function.call(DeclarationCheck.symbols(function));
    List.of(
            Printers.PLAIN,
            Printers.MATHEMATICA,
            Printers.LATEX,
            new SympyPrinter(Sym.X),
            new MaximaPrinter(Sym.X))
        .forEach(printer -> printer.print(call));
    if (Syntax.constant(function.name()) != null
        && function.owner().constant(function.name()) == null) {
      throw new IllegalArgumentException(function.name() + " cannot be declared");
    }
    if (function.isConstant() && call instanceof Sym && !Numeric.isPositiveConstant(call)) {
      throw new IllegalArgumentException(
          "a constant needs a positive real @value; give any other a @definition");
    }
    Declaration builtIn =
        function.isConstant()
            ? Declarations.provided().constant(function.name())
            : Declarations.provided()
                .find(function.name(), function.signature().parameters().size());
    if (builtIn != null && !DeclarationCheck.agree(function, builtIn)) {
      throw new IllegalArgumentException(
          builtIn
              + " is built in, and its rules would be false for this one, whose @value is not the same; choose another name");
    }
  }
}

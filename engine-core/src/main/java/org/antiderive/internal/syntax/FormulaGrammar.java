package org.antiderive.internal.syntax;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.syntax.Syntax.Apply;
import org.antiderive.internal.syntax.Syntax.Name;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declarations;

/** The forms, conditions and results of rules. It guesses nothing: every product has its star. */
final class FormulaGrammar extends Grammar {
  private static final ImmutableSet<String> RELATIONS =
      ImmutableSet.of("<=", ">=", "==", "!=", "<", ">");

  FormulaGrammar(List<Token> tokens) {
    super(tokens);
  }

  @Override
  Syntax expression() {
    List<Syntax> alternatives = new ArrayList<>();
    do {
      List<Syntax> conditions = new ArrayList<>();
      do {
        conditions.add(negation());
      } while (take("and"));
      alternatives.add(gathered("and", conditions));
    } while (take("or"));
    return gathered("or", alternatives);
  }

  private Syntax negation() {
    if (!take("not")) {
      return comparison();
    }
    descend();
    Syntax operand = negation();
    ascend();
    return new Apply("not", operand);
  }

  /** A chain such as -1 < p < 0 is the conjunction of its links. */
  private Syntax comparison() {
    Syntax left = sum();
    List<Syntax> links = new ArrayList<>();
    while (RELATIONS.contains(peek().text())) {
      String relation = next().text();
      Syntax right = sum();
      links.add(new Apply(relation, left, right));
      left = right;
    }
    return links.isEmpty() ? left : gathered("and", links);
  }

  @Override
  Syntax product() {
    List<Syntax> factors = new ArrayList<>(List.of(signed()));
    while (peek().is("*") || peek().is("/")) {
      factors.add(next().is("*") ? signed() : reciprocal(signed()));
    }
    return gathered("*", factors);
  }

  @Override
  Syntax power() {
    Syntax base = atom();
    if (take("?")) {
      base = new Apply("?", base);
    }
    return take("^") ? new Apply("^", base, signed()) : base;
  }

  private Syntax atom() {
    if (take("(")) {
      return enclosed(")");
    }
    if (take("{")) {
      return new Apply(Call.LIST, items("}", this::expression));
    }
    if (peek().isNumber()) {
      return number(next());
    }
    if (!peek().isName()) {
      throw unexpected("");
    }
    Token name = next();
    if (name.is("Symbol") && peek().is("(") && peek(1).kind() == Token.Kind.STRING) {
      next(); // as plain syntax prints an odd name
      Name symbol = new Name(next().text());
      expect(")");
      return symbol;
    }
    while (take("'")) {
      name = name.as(name.kind(), name.text() + "'");
    }
    if (!peek().is("(") && !peek().is("[")) {
      return new Name(name.text());
    }
    List<Syntax> args = items(next().is("(") ? ")" : "]", this::expression);
    String function = Lexicon.current().strictFunction(name.text());

    return new Apply(
        function != null && Declarations.current().find(function, args.size()) != null
            ? function
            : name.text(),
        args);
  }
}

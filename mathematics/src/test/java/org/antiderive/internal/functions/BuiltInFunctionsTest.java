package org.antiderive.internal.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.Printers;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Declarations;
import org.antiderive.internal.term.Signature;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInFunctionsTest {
  static Stream<Declaration> functions() {
    return Declarations.provided().all().stream()
        .filter(
            function ->
                !function.isConstant()
                    && !function.has("operator")
                    && function.annotation("simplifier") == null);
  }

  static List<Declaration> all() {
    return Declarations.provided().all();
  }

  @ParameterizedTest
  @MethodSource("all")
  void theValuesBearOutTheDeclaration(Declaration function) {
    assertThat(new DeclarationCheck(function).refutation()).isEmpty();
    assertThat(function.source().why()).endsWith(".");
  }

  @ParameterizedTest
  @MethodSource("functions")
  void whatIsPrintedParsesBack(Declaration function) {
    Signature signature = function.signature();
    List<Term> args = new ArrayList<>();
    for (int at = 0; at < signature.parameters().size() + (signature.isVariadic() ? 1 : 0); at++) {
      Term symbol = Sym.of("a" + at);
      args.add(signature.isList(at) ? Terms.list(symbol) : symbol);
    }
    Term call = function.call(args);

    assertThat(Parser.parse(Printers.PLAIN.print(call))).isEqualTo(call);
    assertThat(Parser.parse(Printers.MATHEMATICA.print(call))).isEqualTo(call);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          cos(7*pi/6) + tan(pi/4)      => 1 - sqrt(3)/2
          abs(-2*sqrt(x))*sign(-3*x)   => -2*sign(x)*sqrt(abs(x))
          floor(-5/2) + log(E^3)       => 0
          sin(30*Degree)               => 1/2
          0 < x <= 1 || !x > 2         => 0 < x and x <= 1 or not (x > 2)
          D[f[x, y], x, {y, 2}]        => Derivative[1, 2][f](x, y)
          f[x + 1] + foo[x]            => foo[x] + f[1 + x]
          """)
  void theCanonicalFormKnowsTheirValues(String text, String canonical) {
    assertThat(Parser.parse(text)).hasToString(canonical).isEqualTo(Parser.parse(canonical));
  }
}

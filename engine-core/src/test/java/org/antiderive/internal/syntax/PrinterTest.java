package org.antiderive.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.antiderive.internal.term.Printer;
import org.antiderive.internal.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrinterTest {
  @Provide
  Arbitrary<Term> terms() {
    return Expressions.terms();
  }

  @Property(seed = "11", tries = 1000, edgeCases = EdgeCasesMode.NONE)
  void whatIsPrintedParsesToTheSameTerm(@ForAll("terms") Term term) {
    for (Printer printer : List.of(Printers.PLAIN, Printers.MATHEMATICA, Printers.LATEX)) {
      assertThat(Parser.parse(printer.print(term))).as(printer.print(term)).isEqualTo(term);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a*b^-1*c^-1       | a/(b*c)          | a/(b*c)           | \\frac{a}{b c}
      -y + x            | x - y            | x - y             | x - y
      (1 - x^2)^(-1/2)  | 1/sqrt(1 - x^2)  | 1/Sqrt[1 - x^2]   | \\frac{1}{\\sqrt{1 - x^{2}}}
      E^(2*x)*Pi        | pi*exp(2*x)      | Pi*E^(2*x)        | \\pi \\mathrm{e}^{2 x}
      -2/3*x^(1/3)      | -2*x^(1/3)/3     | -2*x^(1/3)/3      | -\\frac{2 \\sqrt[3]{x}}{3}
      ArcTanh[alpha*x]  | atanh(alpha*x)   | ArcTanh[alpha*x]  | \\operatorname{artanh}\\left(\\alpha x\\right)
      """)
  void writesAsAPersonWould(String text, String plain, String mathematica, String latex) {
    Term term = Parser.parse(text);
    assertThat(Printers.PLAIN.print(term)).isEqualTo(plain);
    assertThat(Printers.MATHEMATICA.print(term)).isEqualTo(mathematica);
    assertThat(Printers.LATEX.print(term)).isEqualTo(latex);
  }
}

package org.antiderive.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.antiderive.internal.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecialFunctionValuesTest {
  private static Estimate evaluate(String text, int digits) {
    return new Evaluation(Point.NONE, digits).of(Parser.parse(text));
  }

  /** The values are mpmath's, at a point in the region of each method. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          bessel_j(0, 11); -0.171190300407196; 0.0
          bessel_j(1/4, -9); 0.00797290096021502; 0.00797290096021502
          bessel_j(30, 7); 5.31726079401002e-17; 0.0
          bessel_y(1, 1/128); -81.5009284504829; 0.0
          bessel_y(2, -13); 0.0458876478477692; -0.435488528483914
          bessel_y(0, -8*I); -9.32461470174678e-5; -427.564115721805
          bessel_i(3/4, -20); -30359011.2521701; 30359011.2521701
          bessel_k(0, 90); 1.08102425569843e-40; 0.0
          bessel_k(1, -3); -0.0401564311281942; -12.4198788319127
          bessel_k(1/4, 2 + I); 0.0379290130301143; -0.103009526220988
          struve_h(0, 45); 0.0412006202661981; 0.0
          struve_h(-3/2, 2); -0.491293778687162; 0.0
          struve_l(1, -6); 60.7250107390946; 0.0
          airy_ai(9); 2.47116843087249e-9; 0.0
          airy_ai(-12); -0.0665551750543731; 0.0
          airy_bi(3 - 4*I); 1.03639779465459; -1.05137628253171
          airy_ai_prime(5); -0.000247413890868462; 0.0
          airy_bi_prime(-7); 0.498244590058113; 0.0
          hyp0f1(5/4, -300); -0.027464370295633; 0.0
          hyp1f1(1/4, 3/2, -70); 0.337721540412434; 0.0
          hyp1f1(-5/2, 2, 20*I); -151.807017413946; 56.7652408559396
          hyp_u(3/2, 2, 1/4); 3.59500256830488; 0.0
          hyp_u(1/4, 3/4, -5); 0.489503600882304; -0.487547375685086
          legendre_p(60, 3/8); -0.0320035041606655; 0.0
          legendre_p(1/4, -3); 0.781619876882338; 0.869441669081617
          chebyshev_t(40, 7/8); 0.2044793966107; 0.0
          chebyshev_u(5/2, 1/4); -1.02774023955472; 0.0
          hermite_h(25, 3); 8.0230611506629e+17; 0.0
          hermite_h(-3/2, 6); 0.0234614971277292; 0.0
          laguerre_l(30, 1/2, 9); 17.1192640648032; 0.0
          gegenbauer_c(7/4, 3/4, 1/2); 0.128123558336544; 0.0
          jacobi_p(20, 1/2, 3, -1/4); 0.314454818111269; 0.0
          beta(1/4, 7/2); 2.72421564082298; 0.0
          binomial(5/2, 3/4); 2.24826780764971; 0.0
          factorial(-5/4); -4.90166680986071; 0.0
          lower_gamma(5/2, 1/1024); 1.19126167320744e-8; 0.0
          harmonic_number(3/4); 0.824688118448394; 0.0
          sinc(2 + I); 0.463436448440558; -0.476246353740926
          elliptic_k(5); 0.742206236711193; -1.00945290998921
          elliptic_e(5); 0.360758663937903; 1.62573067160642
          elliptic_e(-40); 6.61888797783861; 0.0
          gamma(-301/2); -4.47844765815064e-264; 0.0
          gamma(331/2); 4.2193110728416e+294; 0.0
          """)
  void bothPrecisionsAreRightAndKnowIt(String text, double re, double im) {
    for (int digits : new int[] {Evaluation.DOUBLES, 30}) {
      Estimate estimate = evaluate(text, digits);
      double miss = Math.hypot(estimate.value().re() - re, estimate.value().im() - im);
      assertThat(miss).isLessThan(estimate.error() + 1e-14 * Math.hypot(re, im));
      assertThat(estimate.isWithin(digits == Evaluation.DOUBLES ? 1e-9 : 1e-21)).isTrue();
    }
  }

  /** Y of a whole order is our own at any precision, and J is the library's. */
  @Test
  void aWronskianHoldsToFortyDigits() {
    Estimate zero =
        evaluate("bessel_j(1, 3)*bessel_y(0, 3) - bessel_j(0, 3)*bessel_y(1, 3) - 2/(3*Pi)", 48);
    assertThat(zero.value().abs() + zero.error()).isLessThan(1e-40);
  }

  @Test
  void aValueBelowTheRangeOfDoublesIsNotAnExactZero() {
    assertThat(evaluate("gamma(-401/2)", Evaluation.DOUBLES).error()).isPositive();
  }
}

package org.antiderive.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.util.List;
import org.antiderive.internal.assume.FactReader;
import org.antiderive.internal.syntax.Dialect;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.syntax.SyntaxException;
import org.antiderive.internal.term.Num;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Integrals as other systems and their users write them. */
class SystemsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
"""
# SymPy and Python
sp.integrate(sp.sin(3*t)**2, (t, 0, sp.pi))            => sin(3*t)^2 ; t ; 0 ; pi
>>> Integral(x**Rational(2, 3) + S(1)/2, (x, -oo, 1)).doit() => x^(2/3) + 1/2 ; x ; -inf ; 1
integrate(S.Half*log(x, 2)*exp(1j*x), x, meijerg=True) => log(x)/log(2)*exp(I*x)/2 ; x
r, err = scipy.integrate.quad(lambda u: np.sinc(u)*np.e, 0, np.inf) => sinc(pi*u)*E ; u ; 0 ; inf
integrate(math.log1p(x) + np.arctan2(x, 2), x)         => log(1 + x) + atan[2, x] ; x
integrate(hyper((1, 2), (3,), x)*lowergamma(a, x), x)  => hyp2f1(1, 2, 3, x)*lower_gamma(a, x) ; x
integrate(Derivative(f(x), x, 2)*Symbol('beta'), x)    => beta*f''(x) ; x
from sympy import *; N(integrate(x**S('1/3'), (x, 0, float('inf'))), 30)  # slow => x^(1/3) ; x ; 0 ; inf
integrate(Piecewise((x, (x >= 0) & (x < 1)), (1, True)), x) => If[x >= 0 && x < 1, x, 1] ; x
integrate(2*x % 3 + x // 2 - Mul(2, x)*Add(x, 1_000), x) => mod(2*x, 3) + floor(x/2) - 2*x*(x + 1000) ; x
integrate.quad(np.sin, a=0, b=math.tau)                => sin(x) ; x ; 0 ; 2*pi
mp.quad(lambda t: t if t < 1 else mp.euler, [0, 1, 2]) => If[t < 1, t, EulerGamma] ; t ; 0 ; 2
# Maxima
f(t) := t^2$ g : 1.0d1*f(x + 1)$ integrate(g*psi[0](x), x), numer; /* why */ => 10*(x + 1)^2*polygamma(x) ; x
(%i3) integrate(%e^(%i*x)*li[2](x), x, minf, %pi)$     => exp(I*x)*polylog(2, x) ; x ; -inf ; pi
'integrate(%phi*gamma_incomplete(a, x), x);            => GoldenRatio*gamma(a, x) ; x
quad_qags(bessel_j(0, x)*1.5b1, x, 0, inf)[1]          => 15*bessel_j(0, x) ; x ; 0 ; inf
# Maple
evalf[20](Int(root[3](x), x = 0..1, continuous));      => x^(1/3) ; x ; 0 ; 1
f := t -> t^2: value(Int(f, 0 .. 1));                  => t^2 ; t ; 0 ; 1
> int(EllipticK(k)*gamma, k = 0 .. 1/2);               => elliptic_k(k^2)*EulerGamma ; k ; 0 ; 1/2
evalf(Int(GAMMA(2, x)*log[3](x), x=1..infinity)):      => gamma(2, x)*log(x)/log(3) ; x ; 1 ; inf
int(arctan(x, 2) + dilog(x) + Ei(1, x), x = 1..2)      => atan[2, x] + polylog(2, 1 - x) + expint(1, x) ; x ; 1 ; 2
int(BesselJ(1, x)*EllipticF(x, 1/2), x)                => bessel_j(1, x)*elliptic_f(asin(x), 1/4) ; x
# MATLAB
fun = @(t) (t > 1).*t; q = integral(fun, 0, 2) % area  => t*Boole[t > 1] ; t ; 0 ; 2
syms x, vpa(int(sym('1/3')*x, 0, 1), 10)               => x/3 ; x ; 0 ; 1
integral(@cos, 0, pi)                                  => cos(x) ; x ; 0 ; pi
syms t; int(t.^3./(1 + 2i*t), t, [0 Inf])              => t^3/(1 + 2*I*t) ; t ; 0 ; inf
q = integral(@(s) sinc(s).*expint(s), -1, 1, 'RelTol', 1e-9) => sinc(pi*s)*expint(1, s) ; s ; -1 ; 1
int(hypergeom([1 -2], 3, x)*nthroot(x, 3), 0, 2)       => hyp2f1(1, -2, 3, x)*surd(x, 3) ; x ; 0 ; 2
# Sage and Julia
sage: (e^2*x + i).integrate(x, 0, 1)                   => E^2*x + I ; x ; 0 ; 1
integral(dilog(x)*log(x, 3), x, 0, +Infinity)          => polylog(2, x)*log(x)/log(3) ; x ; 0 ; inf
quadgk(y -> y^(2//3)*log(2, y)*ℯ^(im*y), 0, π)         => y^(2/3)*log(y)/log(2)*exp(I*y) ; y ; 0 ; pi
defint(x^5, 1, 3, x)                                   => x^5 ; x ; 1 ; 3
using QuadGK; quadgk(x -> 1/2x + 2^2x + 1f1, 1, 2, 3; rtol=1e-8) => 1/(2*x) + 2^(2*x) + 10 ; x ; 1 ; 3
quadgk(x -> x < 1 ? x : 1, 0, 2)                       => If[x < 1, x, 1] ; x ; 0 ; 2
# Mathematica
f[t_] := Sin@Sqrt@t; N@Integrate[Times[2, f[x]] Which[x < 1, 1, True, 2], {x, 0, 1, 2}] => 2*sin(sqrt(x))*If[x < 1, 1, 2] ; x ; 0 ; 2
In[2]:= Integrate[\\[Alpha] \\[Omega]0 2*^-3 x^1.5`20, {x, 0, \\[Infinity]}] // N => alpha*omega0*x^(3/2)/500 ; x ; 0 ; inf
NIntegrate[Sin[2e+3x], {x, -Degree, Catalan}]          => sin(2*e + 3*x) ; x ; -pi/180 ; Catalan
\\[Integral]Subscript[a, 1] Gamma[2, 0, y] \\[DifferentialD]y => a_1*lower_gamma(2, y) ; y
# LaTeX
\\int_{1}^{e} \\ln t {d t}                               => log(t) ; t ; 1 ; E
\\int^b_a x d{x}                                        => x ; x ; a ; b
$$I = \\int_0^\\frac{\\pi}{2} {\\rm d}\\theta \\, \\sin^2\\theta.$$ => sin(theta)^2 ; theta ; 0 ; pi/2
\\frac{1}{\\pi}\\int_{-\\infty}^{+\\infty} \\frac{e^{ikx}\\,\\mathrm{d}x}{1+x^2} => exp(I*k*x)/(pi*(1 + x^2)) ; x ; -inf ; inf
\\int \\gamma (1 + x) + \\chi (x + 1) \\dd{x}              => gamma*(1 + x) + chi*(x + 1) ; x
\\int \\gamma(a, x) \\Gamma(x) \\, dx                      => lower_gamma(a, x)*gamma(x) ; x
\\int (c + dx)^2 abx \\, dx                              => (c + d*x)^2*a*b*x ; x
\\int_0^1 xJ_{\\nu}(2x) K_0(x) \\operatorname{Li}_2(x) dx => x*bessel_j(nu, 2*x)*bessel_k(0, x)*polylog(2, x) ; x ; 0 ; 1
\\int {}_2F_1(a,b;c;x) {x \\over 1 + \\lfloor x \\rfloor} \\text{d}x => hyp2f1(a, b, c, x)*x/(1 + floor(x)) ; x
\\begin{equation} \\int_{\\mathbb{R}} \\binom{n}{2} \\left| x \\left| \\alpha_1 \\right| \\right| dx \\end{equation} => binomial(n, 2)*abs(x*abs(alpha_1)) ; x ; -inf ; inf
\\int\\limits_{x=0}^{1} \\frac{dx}{\\sqrt{x}}              => 1/sqrt(x) ; x ; 0 ; 1
\\int x_1^2 \\, dx_1                                     => x_1^2 ; x_1
t^2 {d t}                                              => t^2 ; t
dy y^2                                                 => y^2 ; y
{\\displaystyle \\int _{0^+}^{\\infty }e^{-x}\\,dx={\\sqrt {1}}.} => exp(-x) ; x ; 0 ; inf
\\int \\operatorname{Si}{\\left(x \\right)} \\operatorname{erf} x \\mathop{}\\!\\mathrm{d}x => si(x)*erf(x) ; x
\\int J_0^2(x) \\Gamma^{3}(x) \\operatorname{erf}^2(x) ~\\dx => bessel_j(0, x)^2*gamma(x)^3*erf(x)^2 ; x
\\int_{\\mathbb R^+} 2^x3^x \\,ab \\sin x e^x \\mathit{dx}   => 2^x*3^x*a*b*sin(x)*exp(x) ; x ; 0 ; inf
\\int_0^{90^\\circ} (1 + ix) \\frac{\\partial}{\\partial x}(x^2) dx => (1 + I*x)*2*x ; x ; 0 ; pi/2
\\int \\left\\{\\begin{array}{ll} x & x<1 \\\\ 1 & \\text{else} \\end{array}\\right. dx => If[x < 1, x, 1] ; x
\\int \\operatorname{si}(k) \\mathbf{K}(k) \\psi'(k) dk     => (si(k) - pi/2)*elliptic_k(k^2)*polygamma(1, k) ; k
Find the value of \\int_0^\\frac12 \\tanh\\frac x2 \\mathrm{~d} x => tanh(x/2) ; x ; 0 ; 1/2
\\int_{t=0}^{1} x \\ln t \\, t^2                          => x*log(t)*t^2 ; t ; 0 ; 1
# Words and Unicode
integrate sin x over x between x = 0 and x = 1.5b0     => sin(x)/x ; x ; 0 ; 3/2
∫₁ᵉ np.divide(1, x) dx                                 => 1/x ; x ; 1 ; E
Integrate x^2 From 0 To 3                              => x^2 ; x ; 0 ; 3
what's the integral of e to the minus x squared over the real line? => exp(-x^2) ; x ; -inf ; inf
integrate the square root of x plus sine of x on [0, 4] => sqrt(x) + sin(x) ; x ; 0 ; 4
integrate one over t w.r.t. t from one to two          => 1/t ; t ; 1 ; 2
integrate x^2 over x from 0 to 90 degrees              => x^2 ; x ; 0 ; pi/2
integrate from 0 to 1 x^2 dx                           => x^2 ; x ; 0 ; 1
integrate x^2 dx, x=0..1                               => x^2 ; x ; 0 ; 1
integrate(t^2 dt)                                      => t^2 ; t
x^2 from 0 to 1                                        => x^2 ; x ; 0 ; 1
∫[0,2] x dx                                            => x ; x ; 0 ; 2
∫0^2 x dx                                              => x ; x ; 0 ; 2
integrate cos t dt from 0 to pi/2                      => cos(t) ; t ; 0 ; pi/2
find the integral of x squared plus 1 from x = -1 to infinity => x^2 + 1 ; x ; -1 ; inf
integral from 1 to e of 1/y dy                         => 1/y ; y ; 1 ; E
integrate a*t with respect to t between 0 and 2        => a*t ; t ; 0 ; 2
∫₋₁² x³ dx                                             => x^3 ; x ; -1 ; 2
""")
  void readsTheIntegrandTheVariableAndTheBounds(String text, String meaning) {
    List<Term> parts = Splitter.on(';').splitToStream(meaning).map(Parser::parse).toList();
    Reading reading = Reading.of(text, null);

    assertThat(reading.integrand()).isEqualTo(parts.get(0));
    assertThat(reading.variable()).isEqualTo(parts.get(1));
    assertThat(reading.bounds()).map(Parser::parse).isEqualTo(parts.subList(2, parts.size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
"""
integrate(x*y, (y, 0, x), (x, 0, 1))
Integrate[x y, {x, 0, 1}, {y, 0, x}]
Integrate[Integrate[x y, {y, 0, x}], {x, 0, 1}]
int(x*y, [y = 0..x, x = 0..1])
int(int(x*y, y, 0, x), x, 0, 1)
\\int_0^1 \\int_0^x xy \\, dy \\, dx
\\int_0^1 dx \\int_0^x dy \\, xy
\\int_0^1 \\left(\\int_0^x xy \\, dy\\right) dx
∫_0^1∫_0^x xydydx
\\int_0^1 \\int_0^x \\frac{xy\\,dy\\,dx}{1}
dblquad(lambda y, x: x*y, 0, 1, 0, lambda x: x)
integral2(@(x, y) x.*y, 0, 1, 0, @(x) x)
integrate x*y dy dx, y=0..x, x=0..1
""")
  void knowsWhichRangeIsTheInnerOne(String text) {
    Reading reading = Reading.of(text, null);

    assertThat(reading.integrand())
        .isEqualTo(Terms.call("integral_over", Parser.parse("x*y"), Sym.of("y"), Num.ZERO, Sym.X));
    assertThat(reading.bounds()).containsExactly("0", "1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
"""
x*zoo                                  => not taken for a symbol
Integrate[Glaisher x, x]               => not taken for a symbol
#REF!                                  => only inside a sum over roots
x mod 2                                => not taken for a symbol
integrate x by parts                   => unknown word
do integral x^2 dx                     => must come first
integrate x y dx dy from 0 to 1        => more differentials
\\int x\\,dx + C                         => a differential is
\\int_0^1 x\\,dx^2                       => a differential is
\\int \\frac{d}{dx} x^2 \\, dx            => write a derivative
\\int \\frac{df}{dx} \\, dx               => write a derivative
\\iint_0^1 x \\, dx \\, dy                => its own bounds
∫01 x dx                               => expected bounds
Foo[Integrate[x, {x, 0, 1}]]           => one integral at a time
Integrate[x, {x, 0, 1}] + 1            => one integral at a time
Integrate[1/z, {z, 1, I, -1}]          => two bounds
integrate(x**2, (x, 1))                => two bounds
int(x, x = 0..1, quickly)              => not known
plot(x); int(x, x)                     => before the one integral
integrate x from 0                     => expected words
\\int f(x) \\, d(\\sin x)                 => a differential is
\\int x dx + \\int x^2 dx                => one integral at a time
x*\\int_0^1 x dx                        => one integral at a time
integrate(x*y, x, y)                   => one integral at a time
int(Zeta(1, x), x = 2..3)              => not known here
gammainc(2, x)                         => systems disagree
quad(lambda x: x, 0, 1, weight='sin')  => changes the integral
\\oint x dx                             => unknown LaTeX command
""")
  void refusesWhatItWouldMisread(String text, String cause) {
    assertThatThrownBy(() -> Reading.of(text, null))
        .isInstanceOf(SyntaxException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sinc(x)      | MATLAB | sinc(pi*x)
      sinc(x)      | SYMPY  | sinc(x)
      log(2, x)    | SAGE   | log(2)/log(x)
      log(x, 2)    | JULIA  | log(2)/log(x)
      EllipticE(x) | MAPLE  | elliptic_e(x^2)
      EllipticE(x) | PLAIN  | elliptic_e(x)
      ax           | MAXIMA | ax
      """)
  void theChosenSystemSettlesWhatSystemsDisagreeOn(String text, Dialect system, String meaning) {
    assertThat(Reading.of(text, "x", system).integrand()).isEqualTo(Parser.parse(meaning));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma(a, x)",
        "sinc(x)",
        "np.sinc(x)",
        "EllipticK(x)",
        "int(EllipticK(x), x)",
        "log(x, 2)",
        "\\psi(x)"
      })
  void notesTheReadingWhereSystemsDisagree(String text) {
    assertThat(Reading.of(text, null).notes()).hasSize(2).last().asString().startsWith("read as");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
"""
a, n = symbols('a n', positive=True); integrate(a*x**n, x)       => a > 0, n > 0
assume(a > 0)$ declare(n, integer)$ integrate(a*x^n, x);         => a > 0, n integer
assume(a > 0): int(a*x^n, x = 0..1) assuming n::posint;          => a > 0, n integer, n > 0
int(a*x^n, x = 0..1) assuming positive                           => a > 0, n > 0
syms a positive; syms n x; assume(n, 'integer'); int(a*x^n, x)   => a > 0, n integer
Integrate[a x^n, x, Assumptions -> {a, n} \\[Element] Integers]   => a integer, n integer
Simplify[Integrate[a x^n, x], Element[a | n, PositiveReals]]     => a > 0, n > 0
\\int_0^1 a x^n \\, dx = \\frac{a}{n + 1} \\qquad (a, n > 0)         => a > 0, n > 0
\\int_0^1 a x^n \\, dx, \\quad a > 1, n \\in \\mathbb{Z}              => a > 1, n integer
\\int_0^1 a x^n \\, dx \\quad \\text{for } 0 < a \\le 1               => 0 < a, a <= 1
integrate a*x^n from 0 to 1 where a > 0 and n is an integer      => a > 0, n integer
""")
  void readsTheAssumptionsThatComeWithAnIntegral(String text, String facts) {
    Reading reading = Reading.of(text, null);
    assertThat(reading.integrand()).isEqualTo(Parser.parse("a*x^n"));
    assertThat(FactReader.read(String.join(", ", reading.assumptions())))
        .containsExactlyInAnyOrderElementsOf(FactReader.read(facts));
  }

  @Test
  void aNewLineEndsAProgramsStatement() {
    assertThat(Reading.of("import sympy as sp\nf = x**2\nsp.integrate(f,\n  x)", null).integrand())
        .isEqualTo(Parser.parse("x^2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f = x;      | f = f + f;        | 60    | int(f, x) | tokens
          f = x;      | f = sin(f);       | 300   | int(f, x) | nesting
          f(x) = x^x; | f(x) = f(f(x));   | 60    | int(f, x) | limit passed
          int(x**2    | % 2               | 50000 | , x)      | nesting
          int(x**2    | if x else x+      | 50000 | x, x)     | branches
          (x)         | .integral(x)      | 50000 | ;         | nesting
          Int[Sin     | @Sin              | 50000 | @x, x]    | too many
          int         | x to the x+       | 50000 | x         | nesting
          ∫           | x dx +            | 50000 | x dx      | differentials
          syms        | a real+           | 50000 | ;int(x,x) | assumptions
          int(x,x) assuming | a,          | 50000 | a > 0     | assumptions
          ∫           | ∫                 | 50000 | x dx      | nested
          """)
  void namesTheLimitThatARewritingPasses(
      String start, String piece, int count, String end, String cause) {
    assertThatThrownBy(() -> Reading.of(start + " " + piece.repeat(count) + end, null))
        .isInstanceOf(SyntaxException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void keepsTheOptionsThatChangeTheQuestion() {
    Reading reading =
        Reading.of(
            "Integrate[1/(x - a), {x, 0, 1}, Assumptions -> {a > 0 && a < 1}, PrincipalValue -> True]",
            null);

    assertThat(reading.assumptions()).containsExactly("a > 0", "a < 1");
    assertThat(reading.isPrincipal()).isTrue();
    assertThat(Reading.of("int(x^n, x = 0..1) assuming n > 0;", null).assumptions())
        .containsExactly("n > 0");
    assertThat(Reading.of("assume(n > 0); integrate(x^n, x, 0, 1);", null).assumptions())
        .containsExactly("n > 0");
    assertThat(Reading.of("\\mathrm{PV} \\int_{-1}^2 \\frac{dx}{x}", null).isPrincipal()).isTrue();
  }
}

(* {integrand, variable, steps, best known answer}. Try: antiderive score examples/problems.m *)
{x^4*(3 + 7*x^5)^(2/3), x, 1, (3*(3 + 7*x^5)^(5/3))/175}
{1/(11 + 13*x), x, 1, Log[11 + 13*x]/13}
{t/Sqrt[k + 9*t^2], t, 1, Sqrt[k + 9*t^2]/9}
{1/(49 + 4*x^2), x, 1, ArcTan[(2*x)/7]/14}
{AppellF1[1/3, 1/2, 1/4, 2, x, 1/5], x, 1, 3*AppellF1[-2/3, -1/2, 1/4, 1, x, 1/5]}

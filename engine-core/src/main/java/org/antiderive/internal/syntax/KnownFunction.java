package org.antiderive.internal.syntax;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A function that the parser and the printers know.
 *
 * @param name its name in plain syntax, which terms use too
 */
public record KnownFunction(
    String name, String mathematica, String latex, int minArity, int maxArity) {
  private static final Map<String, KnownFunction> BY_NAME = new LinkedHashMap<>();
  private static final Map<String, KnownFunction> BY_MATHEMATICA = new HashMap<>();

  static {
    for (String stem : List.of("Sin", "Cos", "Tan", "Cot", "Sec", "Csc")) {
      for (String name : List.of(stem, stem + "h")) {
        String plain = name.toLowerCase(Locale.ROOT);
        boolean inLatex = !plain.equals("sech") && !plain.equals("csch");
        add(plain, name, inLatex ? "\\" + plain : upright(plain), 1, 1);
        add(
            "a" + plain,
            "Arc" + name,
            upright((plain.endsWith("h") ? "ar" : "arc") + plain),
            1,
            plain.equals("tan") ? 2 : 1);
      }
    }
    add("sqrt", "Sqrt", "\\sqrt", 1, 1);
    add("exp", "Exp", "\\exp", 1, 1);
    add("log", "Log", "\\log", 1, 2);
    add("abs", "Abs", upright("abs"), 1, 1);
    add("sign", "Sign", upright("sgn"), 1, 1);
    add("floor", "Floor", upright("floor"), 1, 1);
    add("erf", "Erf", upright("erf"), 1, 1);
    add("erfc", "Erfc", upright("erfc"), 1, 1);
    add("erfi", "Erfi", upright("erfi"), 1, 1);
    add("fresnel_s", "FresnelS", "S", 1, 1);
    add("fresnel_c", "FresnelC", "C", 1, 1);
    add("ei", "ExpIntegralEi", upright("Ei"), 1, 1);
    add("expint", "ExpIntegralE", upright("E"), 2, 2);
    add("li", "LogIntegral", upright("li"), 1, 1);
    add("si", "SinIntegral", upright("Si"), 1, 1);
    add("ci", "CosIntegral", upright("Ci"), 1, 1);
    add("shi", "SinhIntegral", upright("Shi"), 1, 1);
    add("chi", "CoshIntegral", upright("Chi"), 1, 1);
    add("gamma", "Gamma", "\\Gamma", 1, 2);
    add("log_gamma", "LogGamma", "\\log\\Gamma", 1, 1);
    add("polygamma", "PolyGamma", "\\psi", 1, 2);
    add("zeta", "Zeta", "\\zeta", 1, 2);
    add("polylog", "PolyLog", upright("Li"), 2, 2);
    add("lambert_w", "ProductLog", "W", 1, 1);
    add("elliptic_k", "EllipticK", "K", 1, 1);
    add("elliptic_f", "EllipticF", "F", 2, 2);
    add("elliptic_e", "EllipticE", "E", 1, 2);
    add("elliptic_pi", "EllipticPi", "\\Pi", 3, 3);
    add("hyp2f1", "Hypergeometric2F1", "{}_2F_1", 4, 4);
    add("hyp_pfq", "HypergeometricPFQ", "{}_pF_q", 3, 3);
    add("appell_f1", "AppellF1", "F_1", 6, 6);
    add("root_sum", "RootSum", upright("RootSum"), 2, 2);
    add("int", "Int", "\\int", 1, 2);
    add("definite", "Definite", upright("definite"), 3, 3);
    add("subst", "Subst", upright("subst"), 3, 3);
  }

  private static String upright(String name) {
    return "\\operatorname{" + name + "}";
  }

  private static void add(
      String name, String mathematica, String latex, int minArity, int maxArity) {
    KnownFunction function = new KnownFunction(name, mathematica, latex, minArity, maxArity);
    BY_NAME.put(name, function);
    BY_MATHEMATICA.put(mathematica, function);
  }

  /** The function with this name in plain or Mathematica syntax. */
  public static @Nullable KnownFunction named(String name) {
    KnownFunction function = BY_NAME.get(name);
    return function != null ? function : BY_MATHEMATICA.get(name);
  }

  public static ImmutableList<KnownFunction> all() {
    return ImmutableList.copyOf(BY_NAME.values());
  }
}

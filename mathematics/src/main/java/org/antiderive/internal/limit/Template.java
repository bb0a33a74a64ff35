package org.antiderive.internal.limit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.antiderive.internal.syntax.Parser;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;

/** Formulas in a, b, c and d, which stand for the arguments of a function in their order. */
public final class Template {
  private static final Map<String, Term> PARSED = new ConcurrentHashMap<>();

  private Template() {}

  public static Term fill(String formula, List<Term> arguments) {
    Map<Term, Term> values = new HashMap<>();
    for (int at = 0; at < arguments.size(); at++) {
      values.put(Sym.of(String.valueOf((char) ('a' + at))), arguments.get(at));
    }
    return PARSED.computeIfAbsent(formula, text -> Parser.formula(text).toTerm()).replace(values);
  }
}

package org.antiderive.internal.term;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a call by a pattern such as {@code J_{#n}(#z)}. There {@code #u} is the argument u, {@code
 * #(u)} the same in brackets unless it is one word or call, {@code #+u} in brackets if it is a sum,
 * {@code #*u} the items of a list, and {@code #&u} a list of lists as the rows of a LaTeX array.
 */
final class Template {
  private static final Pattern HOLE =
      Pattern.compile("#(?:\\((\\w+)\\)|([+*&]?)([A-Za-z][A-Za-z0-9]*))");

  private Template() {}

  static String fill(String template, Signature signature, List<Term> args, Printer printer) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Matcher hole = HOLE.matcher(template); hole.find(); from = hole.end()) {
      Term arg = argument(hole.group(hole.group(1) != null ? 1 : 3), signature, args);
      text.append(printer.literal(template.substring(from, hole.start())));
      if (hole.group(1) != null || ("+".equals(hole.group(2)) && arg instanceof Sum)) {
        text.append(printer.operand(arg));
      } else if ("&".equals(hole.group(2))) {
        text.append(rows(arg, printer));
      } else {
        text.append("*".equals(hole.group(2)) ? printer.joined(arg.args()) : printer.print(arg));
      }
    }
    return text.append(printer.literal(template.substring(from))).toString();
  }

  private static String rows(Term table, Printer printer) {
    return table.args().stream()
        .map(row -> row.args().stream().map(printer::print).collect(Collectors.joining(" & ")))
        .collect(Collectors.joining(" \\\\ "));
  }

  private static Term argument(String name, Signature signature, List<Term> args) {
    int index = signature.parameters().indexOf(name);
    if (index < 0 && !name.equals(Sym.X.name())) {
      throw new IllegalArgumentException(signature + " has no parameter " + name);
    }
    if (index < 0) {
      return Sym.X;
    }
    boolean repeats = signature.isVariadic() && index == signature.parameters().size() - 1;
    return repeats ? Terms.list(args.subList(index, args.size())) : args.get(index);
  }
}

package org.antiderive.cli;

import com.google.common.collect.Iterables;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.Line;
import org.antiderive.Step;

/** Writes a worked solution for a terminal. */
final class TextWorking {
  /** A longer identity is a program more than a formula; {@code antiderive rules} shows it. */
  private static final int LONGEST_IDENTITY = 160;

  private TextWorking() {}

  static void write(List<Line> lines, PrintWriter out) {
    int number = 0;
    for (Line line : lines) {
      String margin = "   | ".repeat(line.asides());
      switch (line.kind()) {
        case PROBLEM -> out.println(line.whole());
        case ASIDE -> out.println(margin + line.title() + ": " + line.after());
        default -> {
          out.println(margin + (line.step().isPresent() ? ++number + ". " : "-- ") + heading(line));
          details(line).forEach(detail -> out.println(margin + "   " + detail));
        }
      }
    }
    if (!lines.isEmpty()) {
      out.println();
    }
  }

  private static String heading(Line line) {
    return line.title()
        + line.step()
            .map(Step::id)
            .filter(id -> !id.equals(line.title()))
            .map(id -> " [" + id + "]")
            .orElse("");
  }

  private static List<String> details(Line line) {
    List<String> details = new ArrayList<>();
    if (!line.substitution().isEmpty() || !line.parts().isEmpty()) {
      details.add(String.join(", ", Iterables.concat(line.substitution(), line.parts())));
    } else if (!line.identity().isEmpty() && line.identity().length() <= LONGEST_IDENTITY) {
      details.add(
          line.identity()
              + (line.values().isEmpty() ? "" : ", with " + String.join(", ", line.values())));
    }
    if (!line.conditions().isEmpty()) {
      details.add("if " + String.join(", ", line.conditions()));
    }
    if (line.after().equals(line.before())) {
      return details;
    }
    if (line.whole().isEmpty() || (line.step().isPresent() && !line.after().equals(line.whole()))) {
      details.add(line.before() + " = " + line.after());
    }
    if (!line.whole().isEmpty()) {
      details.add("= " + line.whole());
    }
    return details;
  }
}

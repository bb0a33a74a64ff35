package org.antiderive.cli;

import com.google.common.base.Ascii;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.TreeMultiset;
import com.google.common.math.Quantiles;
import com.google.errorprone.annotations.FormatMethod;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.antiderive.internal.problems.Mark;
import org.antiderive.internal.problems.Score;

/** Adds up the marks, times and firings of a problem file, and prints them. */
final class Scorecard {
  private static final int WIDEST = 100;

  private final Multiset<Mark> marks = EnumMultiset.create(Mark.class);
  private final Multiset<String> firings = TreeMultiset.create();
  private final List<Double> millis = new ArrayList<>();
  private final List<String> misses = new ArrayList<>();
  private final List<String> better = new ArrayList<>();
  private final List<String> worse = new ArrayList<>();
  private int unreferenced;

  void add(Score row) {
    Mark mark = row.now().marking().mark();
    Mark before = row.before().marking().mark();
    marks.add(mark);
    millis.add(row.now().millis());
    row.now().steps().forEach(step -> firings.add(step.id()));
    unreferenced += row.referenced() ? 0 : 1;
    String place =
        "line "
            + row.problem().line()
            + ": "
            + Ascii.truncate(row.problem().integrand(), WIDEST, "...");
    if (mark != Mark.A) {
      misses.add(
          mark
              + "  "
              + place
              + " ("
              + Ascii.truncate(row.now().marking().reason(), 2 * WIDEST, "...")
              + ")");
    }
    if (mark != before) {
      (mark.compareTo(before) < 0 ? better : worse).add(before + " -> " + mark + "  " + place);
    }
  }

  boolean isEmpty() {
    return marks.isEmpty();
  }

  /** Whether no answer is wrong and none has got worse. */
  boolean passed() {
    return !marks.contains(Mark.W) && worse.isEmpty();
  }

  void print(PrintWriter out, boolean compared) {
    section(
        out,
        "Firings",
        Multisets.copyHighestCountFirst(firings).elementSet().stream()
            .map(rule -> format("%6d  %s", firings.count(rule), rule))
            .toList());
    section(out, "Not marked A", misses);
    section(out, "Better with your rules", better);
    section(out, "Worse with your rules", worse);
    section(
        out,
        "Marks",
        Stream.of(Mark.values())
            .map(
                mark ->
                    format(
                        "%s %6d  %5.1f%%  %s",
                        mark, marks.count(mark), share(marks.count(mark)), mark.meaning))
            .toList());
    long solved = marks.stream().filter(Mark::isSolved).count();
    out.println(format("Solved %d of %d (%.1f%%).", solved, marks.size(), share(solved)));
    if (unreferenced > 0) {
      out.println(
          format(
              "Without a reference answer that can be read: %d; there any right answer is an A.",
              unreferenced));
    }
    out.println(
        format(
            "Milliseconds: median %.2f, 99th percentile %.1f, longest %.1f.",
            Quantiles.median().compute(millis),
            Quantiles.percentiles().index(99).compute(millis),
            Collections.max(millis)));
    if (compared) {
      out.println(
          format("Against the built-in rules: %d better, %d worse.", better.size(), worse.size()));
    }
  }

  private double share(long count) {
    return 100.0 * count / marks.size();
  }

  private static void section(PrintWriter out, String title, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println(title);
      lines.forEach(line -> out.println("  " + line));
      out.println();
    }
  }

  @FormatMethod
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

package org.antiderive.internal.problems;

import com.google.common.collect.Iterables;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.antiderive.Problem;
import org.antiderive.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Streams a file with one problem a line: an integrand, or {@code {integrand, variable, ...}}.
 * Comments are in {@code (* *)}, and may nest and span lines.
 */
public final class ProblemFile implements Closeable {
  /** The most characters kept of a line; the parser's own limit is lower. */
  private static final int MAX_LINE = 2_000_000;

  /** The most rows that may stand above the headings. */
  private static final int MAX_TITLES = 5;

  private final Reader reader;
  private final char[] buffer = new char[8192];
  private int buffered;
  private int at;
  private boolean afterReturn;
  private boolean ended;
  private boolean isFirst = true;
  private @Nullable Columns columns;

  /** The rows at the top that may be titles, which shows only when the next rows are read. */
  private final Deque<Entry> held = new ArrayDeque<>();

  private long line;
  private int commentDepth;
  private long commentLine;

  /**
   * One problem.
   *
   * @param line its line in the file, from 1
   * @param fields the items of a list or the cells of a row, or else the whole line
   * @param bounds the two bounds in its columns, or none
   * @param assumptions what its column of assumptions holds
   * @param fault why the line cannot be a problem, if it cannot
   */
  public record Entry(
      long line,
      List<String> fields,
      List<String> bounds,
      String assumptions,
      @Nullable String fault) {
    /** A line with no columns for bounds and assumptions. */
    public Entry(long line, List<String> fields, @Nullable String fault) {
      this(line, fields, List.of(), "", fault);
    }

    /** A problem that stands in no file. */
    public static Entry of(String integrand) {
      return new Entry(1, List.of(integrand), null);
    }

    /** The problem, in the given variable unless it names its own, and with further assumptions. */
    public Problem problem(@Nullable String usualVariable, List<String> more) {
      String name = variable() != null ? variable() : usualVariable;
      Problem problem = name == null ? new Problem(integrand()) : new Problem(integrand(), name);
      if (!bounds.isEmpty()) {
        problem.between(bounds.get(0), bounds.get(1));
      }
      return problem.assuming(
          String.join(
              ", ", assumptions.isEmpty() ? more : Iterables.concat(more, List.of(assumptions))));
    }

    public String integrand() {
      return fields.get(0);
    }

    public @Nullable String variable() {
      return fields.size() > 1 && !fields.get(1).isEmpty() ? fields.get(1) : null;
    }

    public int length() {
      return fields.stream().mapToInt(String::length).sum();
    }
  }

  public ProblemFile(InputStream bytes) throws IOException {
    this.reader = TextFiles.open(bytes);
  }

  /** Opens the named file, or standard input for {@code -}. */
  public static ProblemFile open(String name) throws IOException {
    if (name.equals("-")) {
      return new ProblemFile(System.in);
    }
    Path file = Path.of(name);
    if (Files.isDirectory(file)) {
      throw new IOException(name + " is a folder, not a file of problems");
    }
    return new ProblemFile(Files.newInputStream(file));
  }

  /** The next problem, or null at the end. */
  public @Nullable Entry next() throws IOException {
    while (!ended && (isFirst || held.isEmpty())) {
      String text = nextLine();
      if (text.length() > MAX_LINE) {
        String fault = "limit passed: the line is longer than " + MAX_LINE + " characters";
        held.add(new Entry(line, List.of(text.substring(0, 100) + "..."), fault));
        isFirst = false;
      } else if (isFirst) {
        readAtTop(text);
      } else {
        entry(text).ifPresent(held::add);
      }
    }
    if (!held.isEmpty()) {
      return held.remove();
    }
    if (commentDepth > 0) {
      commentDepth = 0;
      return new Entry(
          commentLine,
          List.of("(*"),
          "this comment is never closed, so it hides the rest of the file");
    }
    return null;
  }

  /** Titles are passed over if headings follow them. Otherwise each gets a reply that says so. */
  private void readAtTop(String text) {
    if (text.strip().matches("(?i)\"?sep=.\"?")) {
      return;
    }
    columns = Columns.ofHeadings(text);
    if (columns != null) {
      held.clear();
      isFirst = false;
    } else if (Fields.isTitle(text) && held.size() < MAX_TITLES) {
      held.add(
          new Entry(
              line,
              List.of(text.strip()),
              "this reads as a title: put a row of headings below it, or make it a (* comment *)"));
    } else {
      Optional<Entry> entry = entry(text);
      entry.ifPresent(held::add);
      isFirst = entry.isEmpty();
    }
  }

  private Optional<Entry> entry(String text) {
    List<String> fields = Fields.of(text);
    if (fields.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        columns == null || Fields.isList(text.strip())
            ? new Entry(line, fields, null)
            : columns.entry(line, text));
  }

  /** The next line without its comments, cut off just past the limit. */
  private String nextLine() throws IOException {
    line++;
    StringBuilder text = new StringBuilder();
    int previous = 0;
    for (int c = read(); c != '\n'; c = read()) {
      if (previous == '(' && c == '*') {
        if (commentDepth++ == 0) {
          commentLine = line;
          text.setCharAt(text.length() - 1, ' ');
        }
        c = 0;
      } else if (commentDepth > 0 && previous == '*' && c == ')') {
        commentDepth--;
        c = 0;
      } else if (commentDepth == 0 && text.length() <= MAX_LINE) {
        text.append((char) c);
      }
      previous = c;
    }
    return text.toString();
  }

  /** The next character, with a line feed for every kind of line ending and for the end. */
  private int read() throws IOException {
    if (at == buffered) {
      at = 0;
      buffered = Math.max(0, reader.read(buffer));
      if (buffered == 0) {
        ended = true;
        return '\n';
      }
    }
    char c = buffer[at++];
    boolean secondHalf = afterReturn && c == '\n';
    afterReturn = c == '\r';
    return secondHalf ? read() : afterReturn ? '\n' : c;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}

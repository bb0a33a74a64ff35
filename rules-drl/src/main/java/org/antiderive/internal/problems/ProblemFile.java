package org.antiderive.internal.problems;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antiderive.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Streams a file with one problem a line: an integrand, or {@code {integrand, variable, ...}}.
 * Comments are in {@code (* *)}, and may nest and span lines.
 */
public final class ProblemFile implements Closeable {
  /** The most characters kept of a line; the parser's own limit is lower. */
  private static final int MAX_LINE = 2_000_000;

  private final Reader reader;
  private final char[] buffer = new char[8192];
  private int buffered;
  private int at;
  private boolean afterReturn;
  private boolean ended;
  private boolean isFirst = true;
  private long line;
  private int commentDepth;
  private long commentLine;

  /**
   * One problem.
   *
   * @param line its line in the file, from 1
   * @param fields the items of a list or the cells of a row, or else the whole line
   * @param fault why the line cannot be a problem, if it cannot
   */
  public record Entry(long line, List<String> fields, @Nullable String fault) {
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
    while (!ended) {
      String text = nextLine();
      if (text.length() > MAX_LINE) {
        String fault = "limit passed: the line is longer than " + MAX_LINE + " characters";
        return new Entry(line, List.of(text.substring(0, 100) + "..."), fault);
      }
      List<String> fields = Fields.of(text);
      if (!fields.isEmpty() && !(isFirst && Fields.isHeading(fields))) {
        isFirst = false;
        return new Entry(line, fields, null);
      }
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

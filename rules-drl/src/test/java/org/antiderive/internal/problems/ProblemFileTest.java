package org.antiderive.internal.problems;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.antiderive.internal.problems.ProblemFile.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFileTest {
  private static List<Entry> read(String text, Charset charset) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (ProblemFile file = new ProblemFile(new ByteArrayInputStream(text.getBytes(charset)))) {
      for (Entry entry = file.next(); entry != null; entry = file.next()) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private static Entry entry(int line, String... fields) {
    return new Entry(line, List.of(fields), null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void countsLinesThroughCommentsInAnyEncoding(String charset) throws IOException {
    String text = "(* a (* nested *)\r\ncomment *) x²\r\n\r\n{log(2, t), t, 1, t} (* why *)\rx·x";
    assertThat(read(text, Charset.forName(charset)))
        .containsExactly(entry(2, "x²"), entry(4, "log(2, t)", "t", "1", "t"), entry(5, "x·x"));
  }

  @Test
  void readsASpreadsheetsRows() throws IOException {
    String text =
        "sep=;\nIntegrand;Variable\nt^2;t\n;;\n\"log(2, x)\";;\n\"{y, y}\",\n{z; z}\nu\tu";
    assertThat(read(text, StandardCharsets.UTF_8))
        .containsExactly(
            entry(3, "t^2", "t"),
            entry(5, "log(2, x)"),
            entry(6, "y", "y"),
            entry(7, "z", "z"),
            entry(8, "u", "u"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,5*x",
        "{x}^{2}",
        "{x, x",
        "\\int x\\,dx",
        "x\t+ 1",
        "a, b, x = symbols('a b x'); integrate(a, x)",
        "clear; clc; syms x; int(x, x)",
        "integrate t squared from 0 to 1"
      })
  void leavesOtherLinesWhole(String line) throws IOException {
    assertThat(read(line, StandardCharsets.UTF_8)).containsExactly(entry(1, line));
  }

  @Test
  void headingsNameTheColumnsInAnyOrderBelowATitle() throws IOException {
    String text =
        "Integrals for week 3;;\n\nTo;From;Notes;Integrand;Assume;Variable\ninf;0;hard;exp(-a*t);a>0, a<9;t\n;;;x\n1;;;x";

    assertThat(read(text, StandardCharsets.UTF_8))
        .containsExactly(
            new Entry(4, List.of("exp(-a*t)", "t"), List.of("0", "inf"), "a>0, a<9", null),
            entry(5, "x"),
            new Entry(6, List.of("x"), "a definite integral needs both of its bounds"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "integrand,from,to\nx,n/a,1",
        "integrand,from,to\nx,0,#DIV/0!",
        "variable,from,to\nx,0,1"
      })
  void aMissingValueOrColumnIsNotTakenForASymbol(String text) throws IOException {
    assertThat(read(text, StandardCharsets.UTF_8))
        .singleElement()
        .extracting(Entry::fault)
        .isNotNull();
  }

  @Test
  void aTitleWithNoHeadingsBelowItIsNoProblem() throws IOException {
    List<Entry> entries = read("Homework 3\nx^2", StandardCharsets.UTF_8);

    assertThat(entries.get(0).fault()).contains("reads as a title");
    assertThat(entries.get(1)).isEqualTo(entry(2, "x^2"));
  }

  @Test
  void reportsACommentThatIsNeverClosed() throws IOException {
    Entry last = Iterables.getLast(read("x\n(* open\nx^2\n", StandardCharsets.UTF_8));
    assertThat(last.line()).isEqualTo(2);
    assertThat(last.fault()).contains("never closed");
  }
}

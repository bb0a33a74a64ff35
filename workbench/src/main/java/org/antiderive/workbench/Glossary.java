package org.antiderive.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.rules.Integration;

/** Looks up the predicates and helpers that formulas call. */
final class Glossary {
  private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\(");

  private Glossary() {}

  /** The meaning of each word, under its signature, in the order of first use. */
  static Map<String, String> of(Iterable<String> formulas) {
    Vocabulary vocabulary = Integration.THEORY.formulas().vocabulary();
    Map<String, String> meanings = new LinkedHashMap<>();
    CALL.matcher(String.join(";", formulas))
        .results()
        .flatMap(call -> Stream.ofNullable(vocabulary.find(call.group(1))))
        .forEach(word -> meanings.put(word.signature(), word.meaning()));
    return meanings;
  }
}

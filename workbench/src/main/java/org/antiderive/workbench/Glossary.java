package org.antiderive.workbench;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antiderive.internal.formula.Vocabulary;
import org.antiderive.internal.rules.Integration;
import org.antiderive.rules.RuleSet;

/**
 * Looks up the predicates and helpers that formulas call. It uses internals because the API does
 * not list them.
 */
final class Glossary {
  private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\(");

  private static final ImmutableList<Word> CONSTRUCTS =
      ImmutableList.of(
          new Word("int(u)", "An integral still to be done."),
          new Word("antiderivative(u)", "An integral done at once, to compute with."),
          new Word("subst(int(u), x, v)", "That integral, with v put for x afterwards."),
          new Word("provided(c, u)", "u if c holds; otherwise the next rule gets its turn."),
          new Word("if(c, u, v)", "u if c holds, and otherwise v."),
          new Word("sum(u, k, first, last)", "A finite sum over the integer k."),
          new Word("defined(u)", "Whether u has a value."));

  private Glossary() {}

  /** Something that a formula may call. */
  record Word(String signature, String meaning) {}

  /** The constructs of the rule language, the words of the vocabulary, and the functions. */
  static List<Word> all(RuleSet rules) {
    return Streams.concat(
            CONSTRUCTS.stream(),
            Integration.THEORY.formulas().vocabulary().words().stream()
                .map(word -> new Word(word.signature(), word.meaning())),
            rules.functions().stream()
                .filter(function -> function.annotations().containsKey("function"))
                .map(function -> new Word(function.signature(), function.why())))
        .collect(
            ImmutableMap.toImmutableMap(Word::signature, word -> word, (first, later) -> first))
        .values()
        .asList();
  }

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

package org.antiderive.internal.formula;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.antiderive.internal.term.Signature;
import org.antiderive.internal.term.Sym;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** The predicates and helpers that formulas may call, each with a line of documentation. */
public final class Vocabulary {
  public static final Term TRUE = Sym.of("True");
  public static final Term FALSE = Sym.of("False");

  private final Map<String, Word> words = new LinkedHashMap<>();

  /** A helper's computation. It returns null where it has no value. */
  @FunctionalInterface
  public interface Body {
    @Nullable Term apply(List<Term> args);
  }

  record Test(Predicate<List<Term>> predicate) implements Body {
    @Override
    public Term apply(List<Term> args) {
      return predicate.test(args) ? TRUE : FALSE;
    }
  }

  /** A helper whose first argument is a condition that it takes as a term, undecided. */
  record Quoting(Body body) implements Body {
    @Override
    public @Nullable Term apply(List<Term> args) {
      return body.apply(args);
    }
  }

  /**
   * One predicate or helper.
   *
   * @param signature such as {@code root(u, n)}; it gives the name and the number of arguments
   * @param remembered whether a value is kept for the rest of the problem
   */
  public record Word(String signature, String meaning, boolean remembered, Body body) {
    /** An application's test; throws {@link IllegalArgumentException} on a bad signature. */
    public static Word predicate(String signature, String meaning, Predicate<List<Term>> test) {
      return helper(signature, meaning, new Test(test));
    }

    /** An application's function; throws {@link IllegalArgumentException} on a bad signature. */
    public static Word helper(String signature, String meaning, Body body) {
      if (Signature.parse(signature).parameters().isEmpty()) {
        throw new IllegalArgumentException(
            "the word " + signature + " needs parameters, as in prime(n)");
      }
      return new Word(signature, meaning, false, body);
    }

    public boolean isPredicate() {
      return body instanceof Test;
    }

    public String name() {
      return signature.substring(0, signature.indexOf('('));
    }

    /** The number of arguments, or -1 for any number. */
    public int arity() {
      if (signature.contains("...")) {
        return -1;
      }
      return signature.endsWith("()")
          ? 0
          : 1 + (int) signature.chars().filter(c -> c == ',').count();
    }
  }

  /** Adds a test. The comparisons call {@code equal(u, v)} and {@code less(u, v)}. */
  public void predicate(String signature, String meaning, Predicate<List<Term>> test) {
    add(new Word(signature, meaning, false, new Test(test)));
  }

  /** Adds a cheap function. */
  public void helper(String signature, String meaning, Body body) {
    add(new Word(signature, meaning, false, body));
  }

  /**
   * Adds a cheap function whose first argument is a condition. Its inequalities and its {@code and}
   * arrive as calls of those operators; any other part arrives as true or false.
   */
  public void quoting(String signature, String meaning, Body body) {
    add(new Word(signature, meaning, false, new Quoting(body)));
  }

  /** Adds a costly function, so that a condition and a result that both call it pay once. */
  public void method(String signature, String meaning, Body body) {
    add(new Word(signature, meaning, true, body));
  }

  public void add(Word word) {
    if (words.putIfAbsent(word.name(), word) != null) {
      throw new IllegalArgumentException(word.name() + " is defined twice");
    }
  }

  /** A copy, to which words can be added without changing this one. */
  public Vocabulary copy() {
    Vocabulary copy = new Vocabulary();
    copy.words.putAll(words);
    return copy;
  }

  public @Nullable Word find(String name) {
    return words.get(name);
  }

  public ImmutableList<Word> words() {
    return ImmutableList.copyOf(words.values());
  }
}

package org.antiderive.internal.term;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one function or constant. It is text, which each layer compiles for itself
 * on first use; docs/functions.md describes the annotations.
 */
public final class Declaration {
  private final Source source;
  private final Declarations owner;
  private final Signature signature;
  private final Set<String> traits;
  private final int parity;
  private final Map<Key<?>, Object> derived = new ConcurrentHashMap<>();
  private volatile @Nullable Simplifier simplifier;

  /**
   * A declaration as it was written.
   *
   * @param why the comment above it
   */
  public record Source(Map<String, String> annotations, String why, String file, int line) {
    /**
     * Whether the annotations declare a function or a constant, and not an ordinary Drools type.
     */
    public boolean isDeclaration() {
      return annotations.containsKey("function") || annotations.containsKey("constant");
    }
  }

  /** Names something that is computed once from each declaration. */
  public static final class Key<T> {
    private final Function<Declaration, T> compile;

    public Key(Function<Declaration, T> compile) {
      this.compile = compile;
    }
  }

  /** The part of the canonical form that belongs to one function. */
  @FunctionalInterface
  public interface Simplifier {
    /** A simpler spelling of the call; null if there is none. Throws where it is infinite. */
    @Nullable Term simplify(Declaration function, Operands args);
  }

  Declaration(Source source, Declarations owner) {
    this.source = source;
    this.owner = owner;
    String function = annotation("function");
    this.signature =
        Signature.parse(
            function != null ? function : Objects.requireNonNull(annotation("constant")));
    if (signature.parameters().isEmpty() == (function != null)) {
      throw new IllegalArgumentException(
          "a @function has parameters, as in dawson(z), and a @constant has none");
    }
    this.traits = Set.copyOf(items("traits"));
    this.parity =
        switch (source.annotations.getOrDefault("parity", "")) {
          case "" -> 0;
          case "even" -> 1;
          case "odd" -> -1;
          default -> throw new IllegalArgumentException("a @parity is odd or even");
        };
  }

  /** The name in plain syntax, which terms use too. */
  public String name() {
    return signature.name();
  }

  public Signature signature() {
    return signature;
  }

  public Source source() {
    return source;
  }

  /** The declarations among which this one's formulas are read. */
  public Declarations owner() {
    return owner;
  }

  public boolean isConstant() {
    return signature.parameters().isEmpty();
  }

  public @Nullable String annotation(String key) {
    return source.annotations.get(key);
  }

  /** The words of an annotation, which commas separate. */
  public List<String> items(String key) {
    String text = annotation(key);
    return text == null
        ? List.of()
        : Splitter.on(',').trimResults().omitEmptyStrings().splitToList(text);
  }

  public boolean has(String trait) {
    return traits.contains(trait);
  }

  /** 1 if the function is even in its last argument, -1 if it is odd, and else 0. */
  public int parity() {
    return parity;
  }

  @SuppressWarnings("unchecked") // only a T is stored under a Key<T>
  public <T> T get(Key<T> key) {
    T value = (T) derived.get(key);
    if (value == null) {
      value = key.compile.apply(this);
      derived.put(key, value);
    }
    return value;
  }

  /** The function applied to arguments, in canonical form. */
  public Term call(List<? extends Term> arguments) {
    Operands args = Operands.of(arguments);
    int last = args.size() - 1;
    if (parity != 0 && args.get(last).coefficient().signum() < 0) {
      Term[] mirrored = Operands.slice(args.items, 0, args.size());
      mirrored[last] = mirrored[last].negate();
      Term value = call(new Operands(mirrored));
      return parity < 0 ? value.negate() : value;
    }
    Term value = simplifier().simplify(this, args);
    return value != null ? value : new Call(name(), this, args.items);
  }

  /** The term that a constant stands for. */
  public Term constant() {
    Term value = simplifier().simplify(this, new Operands());
    return value != null ? value : new Sym(name(), this);
  }

  private Simplifier simplifier() {
    Simplifier known = simplifier;
    if (known == null) {
      known = owner.compile(this);
      simplifier = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return signature.toString();
  }
}

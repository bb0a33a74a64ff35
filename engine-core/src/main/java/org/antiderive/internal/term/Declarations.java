package org.antiderive.internal.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The functions and constants of a language. Immutable.
 *
 * <p>A call carries its own declaration, so a table is needed only where a name is looked up. That
 * is the table of the current {@link Scope}, or else the one that a {@link Provider} supplies.
 */
public final class Declarations {
  private final Function<Declaration, Declaration.Simplifier> compiler;
  private final List<Declaration> all = new ArrayList<>();
  private final Map<String, List<Declaration>> functions = new HashMap<>();
  private final Map<String, Declaration> constants = new HashMap<>();
  private final Map<Key<?>, Object> derived = new ConcurrentHashMap<>();

  /** A service that supplies the declarations in force outside any scope. */
  public interface Provider {
    Declarations declarations();
  }

  /** Names something that is computed once from each table, such as an index of its spellings. */
  public static final class Key<T> {
    private final Function<Declarations, T> compile;

    public Key(Function<Declarations, T> compile) {
      this.compile = compile;
    }
  }

  private static final class Provided {
    static final Declarations TABLE =
        ServiceLoader.load(Provider.class, Provider.class.getClassLoader())
            .findFirst()
            .map(Provider::declarations)
            .orElseGet(() -> new Declarations(declaration -> (function, args) -> null));
  }

  /** An empty table, whose declarations will get their simplifiers from the compiler. */
  public Declarations(Function<Declaration, Declaration.Simplifier> compiler) {
    this.compiler = compiler;
  }

  public static Declarations provided() {
    return Provided.TABLE;
  }

  public static Declarations current() {
    Declarations bound = Scope.declarations();
    return bound != null ? bound : Provided.TABLE;
  }

  /**
   * This table with more declarations, each of which replaces any of its name and number of
   * parameters. Throws {@link IllegalArgumentException} on a bad signature.
   */
  public Declarations plus(List<Declaration.Source> sources) {
    Declarations table = new Declarations(compiler);
    all.forEach(table::add);
    for (Declaration.Source source : sources) {
      table.add(new Declaration(source, table));
    }
    return table;
  }

  private void add(Declaration declaration) {
    Declaration replaced;
    if (declaration.isConstant()) {
      replaced = constants.put(declaration.name(), declaration);
    } else {
      replaced = find(declaration.name(), declaration.signature().parameters().size());
      List<Declaration> namesakes = new ArrayList<>(named(declaration.name()));
      namesakes.remove(replaced);
      namesakes.add(declaration);
      functions.put(declaration.name(), namesakes);
    }
    if (replaced != null) {
      all.remove(replaced);
    }
    all.add(declaration);
  }

  /** Every declaration, in the order in which they were made. */
  public List<Declaration> all() {
    return Collections.unmodifiableList(all);
  }

  /** The functions of this name, which differ in their number of parameters. */
  public List<Declaration> named(String name) {
    return functions.getOrDefault(name, List.of());
  }

  public @Nullable Declaration find(String name, int arity) {
    List<Declaration> namesakes = functions.get(name);
    for (int at = 0; namesakes != null && at < namesakes.size(); at++) {
      if (namesakes.get(at).signature().takes(arity)) {
        return namesakes.get(at);
      }
    }
    return null;
  }

  public @Nullable Declaration constant(String name) {
    return constants.get(name);
  }

  /** Whether some function of this name has the trait. */
  public boolean has(String name, String trait) {
    for (Declaration function : named(name)) {
      if (function.has(trait)) {
        return true;
      }
    }
    return false;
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

  /** Does some work with this table as the current one. */
  public <T> T use(Supplier<T> work) {
    return equals(current()) ? work.get() : new Scope(Scope.UNLIMITED, this).run(work);
  }

  Declaration.Simplifier compile(Declaration declaration) {
    return compiler.apply(declaration);
  }
}

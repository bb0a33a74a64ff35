package org.antiderive.internal.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Names with their values; adding one leaves the original as it was. */
public final class Bindings {
  private final List<String> names;
  private final List<Term> values;
  private final @Nullable Bindings outer;

  public Bindings(List<String> names, List<Term> values) {
    this(names, values, null);
  }

  private Bindings(List<String> names, List<Term> values, @Nullable Bindings outer) {
    this.names = names;
    this.values = values;
    this.outer = outer;
  }

  public Bindings with(String name, Term value) {
    return new Bindings(List.of(name), List.of(value), this);
  }

  /** The value of a name; throws {@link IllegalArgumentException} if it has none. */
  public Term get(String name) {
    int at = names.indexOf(name);
    if (at >= 0) {
      return values.get(at);
    }
    if (outer == null) {
      throw new IllegalArgumentException("the form does not bind " + name);
    }
    return outer.get(name);
  }

  public Map<String, Term> asMap() {
    Map<String, Term> all = outer == null ? new LinkedHashMap<>() : outer.asMap();
    for (int at = 0; at < names.size(); at++) {
      all.put(names.get(at), values.get(at));
    }
    return all;
  }
}

package org.antiderive.internal.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** Names with their values; adding one leaves the original as it was. */
public final class Bindings {
  private final String[] names;
  private final Operands values;
  private final @Nullable Bindings outer;

  public Bindings(List<String> names, List<Term> values) {
    this(names.toArray(new String[names.size()]), Operands.of(values), null);
  }

  /** The values of one match of a form. */
  public Bindings(Form form, List<Term> values) {
    this(form.nameArray(), Operands.of(values), null);
  }

  private Bindings(String[] names, Operands values, @Nullable Bindings outer) {
    this.names = names;
    this.values = values;
    this.outer = outer;
  }

  public Bindings with(String name, Term value) {
    return new Bindings(new String[] {name}, Operands.wrapping(new Term[] {value}), this);
  }

  /** The value of a name; throws {@link IllegalArgumentException} if it has none. */
  public Term get(String name) {
    for (int at = 0; at < names.length; at++) {
      if (names[at].hashCode() == name.hashCode() && names[at].equals(name)) {
        return values.get(at);
      }
    }
    if (outer == null) {
      throw new IllegalArgumentException("the form does not bind " + name);
    }
    return outer.get(name);
  }

  public Map<String, Term> asMap() {
    Map<String, Term> all = outer == null ? new LinkedHashMap<>() : outer.asMap();
    for (int at = 0; at < names.length; at++) {
      all.put(names[at], values.get(at));
    }
    return all;
  }
}

package org.antiderive.internal.driver;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.antiderive.internal.form.Form;
import org.antiderive.internal.form.FormIndex;
import org.jspecify.annotations.Nullable;

/** The forms of one goal's rules, in stages, and the class of facts that those rules match. */
final class Stages {
  /** Each stage is parsed when a goal first reaches it. */
  private final List<Supplier<FormIndex>> forms;

  /** Null where the goal has no rule, and so no form either. */
  private final @Nullable Constructor<?> fact;

  Stages(List<Supplier<FormIndex>> forms, @Nullable Class<?> factClass) {
    this.forms = forms;
    try {
      this.fact = factClass == null ? null : factClass.getConstructor(Candidate.class);
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(factClass + " cannot stand for a match of a form", e);
    }
    if (fact != null) {
      fact.trySetAccessible(); // spares each call a look at its caller
    }
  }

  int count() {
    return forms.size();
  }

  List<Form> candidates(int stage, long outline) {
    return forms.get(stage).get().candidates(outline);
  }

  Object fact(Candidate candidate) {
    try {
      return Objects.requireNonNull(fact).newInstance(candidate);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("no fact can be made for " + candidate.goal(), e);
    }
  }
}

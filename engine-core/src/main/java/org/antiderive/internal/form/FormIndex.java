package org.antiderive.internal.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.antiderive.internal.term.Term;

/** Finds the forms that a term could match, by its outline, so that the others are never tried. */
public final class FormIndex {
  private final Form[] forms;

  /** For each form, the features that a term needs to match it. */
  private final long[] needs;

  /** For each form, the features that a term must not have. */
  private final long[] forbids;

  public FormIndex(Collection<Form> forms) {
    this.forms = forms.toArray(Form[]::new);
    needs = forms.stream().mapToLong(form -> Outline.needs(form.shape())).toArray();
    forbids = forms.stream().mapToLong(form -> Outline.forbids(form.shape())).toArray();
  }

  /** The features of a term that the index goes by. */
  public static long outline(Term term) {
    return Outline.of(term);
  }

  /** The forms worth trying on a term with this outline, in the order in which they were given. */
  public List<Form> candidates(long outline) {
    List<Form> candidates = new ArrayList<>(16);
    for (int at = 0; at < forms.length; at++) {
      if (((needs[at] & ~outline) | (forbids[at] & outline)) == 0) {
        candidates.add(forms[at]);
      }
    }
    return candidates;
  }
}

package org.antiderive.internal.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.antiderive.internal.term.Term;

/** Finds the forms that a term could match, by its outline, so that the others are never tried. */
public final class FormIndex {
  private static final int MAX_OUTLINES = 10_000;

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Long, List<Form>> byOutline = new ConcurrentHashMap<>();

  /** A form, the features that a term needs to match it, and those that it must not have. */
  private record Entry(Form form, long needs, long forbids) {}

  public FormIndex(Collection<Form> forms) {
    for (Form form : forms) {
      entries.add(new Entry(form, Outline.needs(form.shape()), Outline.forbids(form.shape())));
    }
  }

  /** The features of a term that the index goes by. */
  public static long outline(Term term) {
    return Outline.of(term);
  }

  /** The forms worth trying on a term with this outline, in the order in which they were given. */
  public List<Form> candidates(long outline) {
    Long key = outline * 0x9E3779B97F4A7C15L; // one to one, and it spreads the hashes
    List<Form> forms = byOutline.get(key);
    if (forms == null) {
      forms = new ArrayList<>();
      for (Entry entry : entries) {
        if ((entry.needs & ~outline) == 0 && (entry.forbids & outline) == 0) {
          forms.add(entry.form);
        }
      }
      if (byOutline.size() > MAX_OUTLINES) {
        byOutline.clear();
      }
      byOutline.put(key, List.copyOf(forms));
    }
    return forms;
  }
}

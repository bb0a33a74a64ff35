package org.antiderive;

import java.util.List;
import java.util.OptionalInt;
import org.antiderive.internal.syntax.Reading;
import org.antiderive.internal.syntax.SyntaxException;

/** What the parser has to say about a problem's text. */
record Remarks(List<String> notes, OptionalInt errorPosition) {
  static final Remarks NONE = new Remarks(List.of(), OptionalInt.empty());

  static Remarks of(Reading reading) {
    return new Remarks(reading.notes(), OptionalInt.empty());
  }

  static Remarks of(SyntaxException error) {
    return new Remarks(List.of(), OptionalInt.of(error.position()));
  }
}

package org.antiderive.workbench;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A change to one DRL file. Exchanging {@code was} and {@code text} undoes it.
 *
 * @param file the path inside the rules folder
 * @param was the text that the editor believes the file to hold; null for a new file
 * @param text the new text; null to delete the file
 * @param integrand what to compare the answers on; an example from the file if there is none
 */
record Edit(String file, @Nullable String was, @Nullable String text, @Nullable String integrand) {
  /** No part starts with a dot, so a name neither climbs out of the folder nor is hidden. */
  private static final Pattern NAME =
      Pattern.compile(
          "([\\p{L}\\d_][\\p{L}\\d_ .+()-]{0,99}/){0,8}[\\p{L}\\d_][\\p{L}\\d_ .+()-]{0,99}\\.drl");

  Edit {
    if (!isEditable(Json.required(file, "file"))) {
      throw new IllegalArgumentException(
          "'"
              + file
              + "' is not the name of a DRL file inside the rules folder, such as my-rule.drl");
    }
  }

  static boolean isEditable(String file) {
    return NAME.matcher(file).matches();
  }
}

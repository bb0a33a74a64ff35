package org.antiderive.workbench;

import java.util.Map;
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
  Edit {
    FileKind.DRL.require(Json.required(file, "file"));
  }

  /** The change to the files as they are. The file keeps its encoding and its line endings. */
  Change toChange(Map<String, Content> files) {
    Content old = files.get(file);
    Content next = text == null ? null : old == null ? Content.of(text) : old.withText(text);
    Content believed = was == null ? null : old == null ? Content.of(was) : old.withText(was);
    return new Change(file, file, believed, next);
  }
}

package org.antiderive.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.antiderive.internal.text.TextFiles;

/**
 * The bytes of a file, as an immutable value. In JSON they are a Base64 string.
 *
 * <p>It uses internals because the API decodes a file only in order to run it.
 */
record Content(@JsonValue String base64) {
  /** Stands for a file that cannot be read, or whose name is not that of a rule file. */
  static final Content UNREAD = new Content("unread==");

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String MARK = "\uFEFF";

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  Content {}

  static Content of(byte[] bytes) {
    return new Content(Base64.getEncoder().encodeToString(bytes));
  }

  static Content of(String text) {
    return of(text.getBytes(UTF_8));
  }

  byte[] bytes() {
    return equals(UNREAD) ? new byte[0] : Base64.getDecoder().decode(base64);
  }

  /** A short name for these bytes, by which a save tells that a file has not changed. */
  String version() {
    return Hashing.sha256().hashBytes(bytes()).toString();
  }

  /** The text, with line feeds for line endings. */
  String text() {
    try {
      return TextFiles.read(ByteSource.wrap(bytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Another text, with this one's encoding, byte-order mark and line endings. */
  Content withText(String text) {
    String old = text();
    if (text.equals(old)) {
      return this;
    }
    for (Charset charset :
        List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, WINDOWS)) {
      String raw = new String(bytes(), charset);
      String mark = raw.startsWith(MARK) ? MARK : "";
      if (raw.replaceAll("\r\n?", "\n").equals(mark + old)) {
        String ending = raw.contains("\r\n") ? "\r\n" : raw.contains("\r") ? "\r" : "\n";
        String next = text.replaceAll("\r\n?|\n", ending);
        // The mark is what tells a spreadsheet that a file is no longer in its code page.
        return charset.newEncoder().canEncode(next)
            ? of((mark + next).getBytes(charset))
            : of(MARK + next);
      }
    }
    return of(text);
  }
}

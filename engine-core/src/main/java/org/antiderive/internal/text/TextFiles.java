package org.antiderive.internal.text;

import com.google.common.io.ByteSource;
import com.google.common.io.CharStreams;
import com.google.common.io.MoreFiles;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Decodes text as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a byte-order
 * mark, or Windows-1252.
 */
public final class TextFiles {
  private TextFiles() {}

  /** The whole file, with every line ending in a line feed alone. */
  public static String read(Path file) throws IOException {
    return read(MoreFiles.asByteSource(file));
  }

  /** The same for a file's content. */
  public static String read(ByteSource content) throws IOException {
    try (Reader reader = open(content.openStream())) {
      return CharStreams.toString(reader).replace("\r\n", "\n").replace('\r', '\n');
    }
  }

  /** Streams a file. */
  public static BufferedReader open(Path file) throws IOException {
    return open(Files.newInputStream(file));
  }

  /** Streams the bytes, and waits for no more of them than the next line needs. */
  public static BufferedReader open(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    in.mark(3);
    byte[] head = in.readNBytes(2);
    int mark = head.length == 2 ? (head[0] & 0xFF) << 8 | (head[1] & 0xFF) : -1;
    if (mark != 0xEFBB || in.read() != 0xBF) { // the byte-order mark of UTF-8 is skipped
      in.reset();
    }
    Reader reader;
    if (mark == 0xFEFF || mark == 0xFFFE) {
      reader = new InputStreamReader(in, StandardCharsets.UTF_16);
    } else if (mark > 0 && head[0] == 0) {
      reader = new InputStreamReader(in, StandardCharsets.UTF_16BE);
    } else if (mark > 0 && head[1] == 0) {
      reader = new InputStreamReader(in, StandardCharsets.UTF_16LE);
    } else {
      reader = new Utf8Or1252Reader(in);
    }
    return new BufferedReader(reader);
  }
}

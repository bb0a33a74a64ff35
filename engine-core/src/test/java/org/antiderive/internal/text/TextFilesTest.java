package org.antiderive.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void readsEveryEncodingAlike(String charset, boolean marked, @TempDir Path folder)
      throws IOException {
    String text = "2·x² – é\n".repeat(3000) + "é";
    String saved = (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("text"), saved.getBytes(Charset.forName(charset)));
    assertThat(TextFiles.read(file)).isEqualTo(text);
  }

  @Test
  void readsTheShortestFiles() throws IOException {
    assertThat(TextFiles.open(new ByteArrayInputStream(new byte[0])).readLine()).isNull();
    assertThat(TextFiles.open(new ByteArrayInputStream(new byte[] {'x'})).readLine())
        .isEqualTo("x");
  }

  @Test
  void deliversALineWhileTheStreamIsStillOpen() throws IOException {
    try (PipedOutputStream out = new PipedOutputStream()) {
      PipedInputStream in = new PipedInputStream(out);
      out.write("x\n".getBytes(UTF_8));
      assertThat(TextFiles.open(in).readLine()).isEqualTo("x");
    }
  }
}

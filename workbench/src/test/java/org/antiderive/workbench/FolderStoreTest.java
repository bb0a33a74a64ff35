package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderStoreTest {
  @TempDir Path home;

  @Test
  void writingLeavesOnlyTheFile() throws IOException {
    FolderStore store = new FolderStore(home);
    store.write("mine/a.drl", Content.of("first"));
    store.write("mine/a.drl", Content.of("second"));
    assertThat(home.resolve("mine").toFile().list()).containsExactly("a.drl");
    assertThat(store.read().get("mine/a.drl").text()).isEqualTo("second");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../kept.drl", "linked/kept.drl", "link.drl"})
  void nothingOutsideTheFolderIsWrittenOrDeleted(String name) throws IOException {
    Path kept = Files.writeString(home.resolve("kept.drl"), "kept");
    FolderStore store = new FolderStore(home.resolve("rules"));
    Files.createSymbolicLink(home.resolve("rules/linked"), home);
    Files.createSymbolicLink(home.resolve("rules/link.drl"), kept);
    assertThatThrownBy(() -> store.write(name, Content.of("changed"))).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> store.write(name, null)).isInstanceOf(Refusal.class);
    assertThat(kept).hasContent("kept");
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    Path file = Files.createFile(home.resolve("a.drl"));
    assertThatThrownBy(() -> new FolderStore(file)).hasMessageContaining("is a file");
  }
}

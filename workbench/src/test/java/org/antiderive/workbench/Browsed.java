package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.Keys;

/** Opens the page in headless Chromium. Each test is reported as skipped where there is none. */
abstract class Browsed extends Served {
  Browser browser;

  @BeforeEach
  void openThePage() {
    browser = browser == null ? new Browser() : browser;
    browser.screen(1360, 1000);
    browser.open(workbench.address().toString());
  }

  @AfterEach
  void theConsoleHasNoErrors() {
    if (browser != null) {
      assertThat(browser.errors()).isEmpty();
    }
  }

  @AfterAll
  void closeTheBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  void integrate(String integrand) {
    browser.click("#tab-integrate");
    browser.type("[name=integrand]", integrand, Keys.ENTER);
  }

  void replaceInEditor(String text, String replacement) {
    browser.find("#code .cm-keyword");
    browser.run(
        "const editor = document.querySelector('#code .CodeMirror').CodeMirror;"
            + "editor.setValue(editor.getValue().replace(arguments[0], arguments[1]));",
        text,
        replacement);
  }

  @AfterEach
  void emptyTheFolder() throws IOException {
    MoreFiles.deleteDirectoryContents(folder);
  }

  /** The page does not scroll sideways at 390 pixels. */
  void fitsAPhone(String picture) throws IOException {
    browser.screen(390, 1400);
    browser.run(
        "await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
    browser.screenshot(picture + "-phone");
    assertThat((Long) browser.run("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(390);
  }
}

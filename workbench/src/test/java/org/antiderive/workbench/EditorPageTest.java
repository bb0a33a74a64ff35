package org.antiderive.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The form, the grid and the history, in the page. */
class EditorPageTest extends Browsed {
  @Test
  void aRuleIsEditedInTheFormWithCompletionAndPreview() throws IOException {
    browser.click("#tab-editor");
    browser.tabTo("#rule-form [name=conditions]");
    browser.press(Keys.END, "; positiveInt");
    browser.expect("#completions", "positiveInteger");
    browser.screenshot("form");
    browser.press(Keys.ENTER, "q)");
    browser.expect(".rule-preview", "does not bind");
    browser.press(Keys.BACK_SPACE, Keys.BACK_SPACE, "a)");
    browser.expect("#code", "a != 0; positiveInteger(a)");
    browser.await(() -> browser.all(".rule-preview .chip").size() == 3);
    browser.type("#rule-form [name=salience]", "100458", Keys.chord(Keys.CONTROL, "s"));
    browser.expect("#editor-status", "Saved and running, with no findings");
    assertThat(folder.resolve("my-rule.drl"))
        .content()
        .contains("salience 100458", "positiveInteger(a)");

    replaceInEditor("100458", "7");
    browser.await(
        () -> "7".equals(browser.find("#rule-form [name=salience]").getDomProperty("value")));
    replaceInEditor("salience 7", "salience 100458");
    fitsAPhone("form");
  }

  @Test
  void aTableIsEditedInAGrid() throws IOException {
    Path table = folder.resolve("t.drl.csv");
    String start =
        "My rules\r\nform;result;example\r\n\"x^x*(1 + log(x))\";x^x;x^x*(1 + log(x))\r\n";
    Files.writeString(table, start + "a;a;\r\n");
    browser.click("#tab-editor");
    browser.click("#file-list a");
    browser.click("[aria-label='Remove row 4']");
    browser.click("#add-row");
    browser.press("x^(2*x)*(1 + log(x))", Keys.TAB, "x^(2*x)/3");
    browser.find("#table-pane .identity .katex");
    browser.press(Keys.chord(Keys.CONTROL, "s"));
    browser.expect("#findings", "row 4: ");
    browser.find("tr.faulty");
    assertThat(table)
        .hasBinaryContent((start + "x^(2*x)*(1 + log(x));x^(2*x)/3;\r\n").getBytes(UTF_8));
    browser.press(Keys.ARROW_UP);
    browser.screenshot("grid");
    fitsAPhone("grid");
  }

  @Test
  void aFileIsRenamedDeletedOnlyIfConfirmedAndRestored() throws IOException {
    browser.click("#tab-editor");
    browser.click("#save");
    browser.expect("#editor-status", "Saved");
    browser.type("#file-name", "tower.drl");
    browser.click("#rename");
    browser.expect("#file-list", "tower.drl");
    assertThat(folder.resolve("my-rule.drl")).doesNotExist();

    browser.click("#delete");
    assertThat(browser.answer(false)).contains("Delete tower.drl?");
    browser.click("#delete");
    assertThat(folder.resolve("tower.drl")).exists();
    browser.answer(true);
    browser.expect("#editor-status", "Deleted");
    assertThat(folder.resolve("tower.drl")).doesNotExist();

    browser.open(workbench.address() + "#editor");
    browser.click("#history summary");
    browser.click("#saves .save");
    browser.expect("#difference .removed", "package rules;");
    browser.screenshot("history");
    browser.click("#restore-before");
    browser.expect("#editor-status", "Restored");
    assertThat(folder.resolve("tower.drl")).content().contains("mine:");
  }

  @Test
  void aFunctionIsDeclaredAndListed() throws IOException {
    browser.open(workbench.address() + "#rules?function=");
    browser.click("#declare");
    browser.type("#rule-form [name=derivative]", "2", Keys.chord(Keys.CONTROL, "s"));
    browser.expect("#editor-status", "Saved and running, with 1 finding");
    browser.expect("#code .finding", "derivative");
    browser.screenshot("declare");
    browser.open(workbench.address() + "#rules?function=");
    browser.expect("#rule .title", "gd(z)");
    browser.expect("#rule-list", "erf(z)");
    browser.screenshot("functions");
    fitsAPhone("functions");
  }
}

package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Uses the page in headless Chromium. Each test is reported as skipped where there is none. */
class PageTest extends Served {
  private Browser browser;

  @BeforeEach
  void openThePage() {
    browser = browser == null ? new Browser() : browser;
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

  private void integrate(String integrand) {
    browser.click("#tab-integrate");
    browser.type("[name=integrand]", integrand, Keys.ENTER);
  }

  private void replaceInEditor(String text, String replacement) {
    browser.find("#code .cm-keyword");
    browser.run(
        "const editor = document.querySelector('#code .CodeMirror').CodeMirror;"
            + "editor.setValue(editor.getValue().replace(arguments[0], arguments[1]));",
        text,
        replacement);
  }

  @Test
  void anAnswerIsTypesetPlottedAndExplained() {
    integrate("a*x^7");
    browser.expect("#answer", "✓ verified");
    browser.find("#answer .katex");
    browser.run("navigator.clipboard.writeText = async (text) => { window.copied = text; }");
    browser.click(".copy");
    assertThat(browser.run("return window.copied")).isEqualTo("a*x^8/8");

    browser.find("#plot canvas");
    String picture = "return document.querySelector('#plot canvas').toDataURL()";
    Object before = browser.run(picture);
    browser.type("#plot [aria-label=a]", "-2");
    browser.await(() -> !before.equals(browser.run(picture)));

    browser.click(".steps .steps .why");
    browser.expect(".steps .steps .why-not", "m == -1");
    browser.click(".steps .steps .rule-link");
    browser.expect("#rule .title", POWER_RULE);
  }

  @Test
  void theOptionsOfTheFormReachTheAnswer() {
    browser.type("[name=from]", "0");
    browser.type("[name=to]", "1");
    browser.type("[name=assume]", "n > 0");
    integrate("x^n");
    assertThat(browser.find(".copy").getDomProperty("title")).isEqualTo("1/(1 + n)");
    assertThat(browser.all("#answer .note")).isEmpty();
  }

  @Test
  void anUnsolvedIntegralSaysWhatStoppedEachRule() {
    integrate("x^sin(x)");
    browser.expect("#answer .status", "unsolved");
    assertThat(browser.find(".unfinished .failed").getText()).isNotEmpty();
  }

  @Test
  void aRuleEditIsMadeAndUndone() {
    browser.click("#tab-rules");
    browser.type("#search", "binomial-003");
    browser.expect("#rule-count", " of ");
    browser.click(".entry");
    browser.expect("#rule", "binomial-003");
    String example = browser.find("#rule dd code").getText();
    browser.click("#rule .edit");
    replaceInEditor("rewrite(\"", "rewrite(\"2*");

    browser.click("#save");
    browser.expect("#editor-status", "Saved and running, with 1 finding");
    browser.expect("#code .finding", "false");
    browser.expect(".side.before", "✓ verified");
    browser.expect(".side.after", "fails verification");
    assertThat(folder.resolve("binomial-003.drl")).content().contains("rewrite(\"2*");
    integrate(example);
    browser.expect("#answer", "fails verification");

    browser.click("#tab-editor");
    browser.click("#undo");
    browser.expect("#editor-status", "Undone");
    assertThat(folder).isEmptyDirectory();
    browser.click("#tab-integrate");
    browser.expect("#answer", "✓ verified");
  }

  @Test
  void aBrokenEditIsMarkedAndNotSaved() {
    browser.click("#tab-editor");
    replaceInEditor("x^(a*x)/a", "x^(a*x)/q");
    browser.click("#save");
    browser.expect("#editor-status", "do not load");
    browser.expect("#code .finding", "q");
    assertThat(folder).isEmptyDirectory();
    replaceInEditor("x^(a*x)/q", "x^(a*x)/a");
  }

  @Test
  void markupIsShownAsText() {
    String markup = "<b id=marked>bold</b>";
    browser.click("#tab-editor");
    replaceInEditor("mine:", markup);
    browser.click("#save");
    browser.expect(".side.after", markup);
    browser.click(".side.after .rule-link");
    browser.expect("#rule .title", markup);
    assertThat(browser.all("#marked")).isEmpty();
    browser.click("#tab-editor");
    browser.click("#delete");
    browser.expect("#editor-status", "Deleted");
  }

  @Test
  void everyBuiltInRuleCanBeTypeset() {
    List<String> formulas =
        RuleSet.builtIn().rules().stream()
            .map(RuleMathematics::of)
            .flatMap(
                rule ->
                    Stream.of(
                        List.of(rule.equation()),
                        rule.conditions(),
                        rule.definitions(),
                        rule.optional()))
            .flatMap(List::stream)
            .toList();
    Object faulty =
        browser.run(
            "const { inline } = await import('/page/math.js');"
                + "return arguments[0].filter((latex) => inline(latex).querySelector('.katex-error, [mathcolor]'));",
            formulas);
    assertThat(faulty).isEqualTo(List.of());
  }
}

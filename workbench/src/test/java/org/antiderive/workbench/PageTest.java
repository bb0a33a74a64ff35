package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.antiderive.rules.RuleSet;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Integrates, inspects and edits in the page. */
class PageTest extends Browsed {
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

    browser.click(".step.rule + .rule .why");
    browser.expect(".step.rule + .rule .why-not", "m == -1");
    browser.click(".step.rule + .rule .rule-link");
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
    assertThat(folder.toFile().list()).containsExactly(".history");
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
    browser.answer(true);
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
    assertThat(formulas).noneMatch(latex -> latex.matches(".*Z_?\\{?\\d.*"));
    Object faulty =
        browser.run(
            "const { inline } = await import('/page/math.js');"
                + "return arguments[0].filter((latex) => inline(latex).querySelector('.katex-error, [mathcolor]'));",
            formulas);
    assertThat(faulty).isEqualTo(List.of());
  }

  @Test
  void theIntegralIsTypesetAsItIsTyped() {
    browser.type("[name=integrand]", "1/2x");
    browser.find("#preview .katex");
    browser.expect("#preview", "read as int(x/2, x)");
    browser.press(" + (");
    browser.expect("#preview", "position");
    browser.find("#preview .stale");
  }

  @Test
  void theAreaOfADefiniteIntegralIsShaded() throws IOException {
    browser.type("[name=from]", "1");
    browser.type("[name=to]", "3");
    integrate("2 + cos(x)");
    browser.find("#plot .shaded canvas");
    browser.screenshot("definite");
    String opacityAt =
        "const canvas = document.querySelector('#plot canvas');"
            + "const over = document.querySelector('#plot .u-over');"
            + "const x = over.offsetLeft + over.offsetWidth * arguments[0];"
            + "const y = over.offsetTop + over.offsetHeight * 0.9;"
            + "return canvas.getContext('2d').getImageData(x, y, 1, 1).data[3] > 0;";
    assertThat(Stream.of(0.05, 0.44, 0.95).map(share -> browser.run(opacityAt, share)))
        .containsExactly(false, true, false);
  }

  @Test
  void aScenarioShowsProgressChangesAndIdleRules() throws IOException {
    String doubled =
        client
            .get("/api/draft", "rule", POWER_RULE)
            .at("/text")
            .replace("rewrite(\"", "rewrite(\"2*");
    Files.writeString(folder.resolve("power.drl"), doubled);
    Files.writeString(folder.resolve("new.drl"), client.get("/api/draft").at("/text"));
    Path problems =
        Files.writeString(
            folder.resolveSibling("problems.m"),
            "{x^6, x, 1, x^7/7}\ncos(x)\n",
            StandardCharsets.UTF_16);
    browser.click("#tab-scenarios");
    browser.find("#problem-file").sendKeys(problems.toString());
    browser.click("#run");
    browser.expect("#done", "2 of 2");
    browser.expect("#worse", "2*x^7/7");
    browser.expect("#idle-yours", "mine:");
    assertThat(browser.find("#idle-yours").getText()).doesNotContain(POWER_RULE);
    browser.screenshot("scenario");
    fitsAPhone("scenario");
  }

  @Test
  void everyViewFitsAPhone() throws IOException {
    integrate("x^2/(1 + x^2)^2 + x*cos(a*x^2)");
    browser.find("#plot canvas");
    browser.click(".steps .why");
    browser.find(".why-not table");
    fitsAPhone("integrate");
    browser.click(".steps .rule-link");
    browser.find("#rule .identity");
    fitsAPhone("rules");
  }

  @Test
  void aRuleIsReachedFromAnIntegralByTheKeyboardAlone() {
    browser.tabTo("[name=integrand]");
    browser.press("x^7", Keys.ENTER);
    browser.tabTo(".steps .why");
    browser.press(Keys.SPACE);
    browser.tabTo(".why-not .rule-link");
    browser.press(Keys.ENTER);
    browser.expect("#rule .title", POWER_RULE);
    browser.tabTo("#rule .edit");
    browser.press(Keys.ENTER);
    browser.tabTo("#rule-form [name=result]");
    browser.tabTo("#code textarea");
    browser.tabTo("#trial");
    browser.press("x^5", Keys.ENTER);
    browser.expect("#editor-status", "Checked");
  }

  @Test
  void theTextbookWorkingIsShownALineAtATime() throws IOException {
    browser.screen(1280, 1500);
    browser.click("[name=textbook]");
    integrate("x*atan(x) + sin(x)^3*cos(x)^2");
    browser.find("#plot canvas");
    assertThat(browser.all(".steps .choices annotation"))
        .extracting(equation -> equation.getDomProperty("textContent"))
        .contains("u = \\cos x", "dv = x \\, dx");
    browser.find(".step.back_substitution");
    assertThat(browser.all(".katex-error")).isEmpty();
    browser.screenshot("textbook");
    browser.click(".step.rule + .rule .rule-link");
    browser.expect("#rule .title", "textbook:");
  }

  @Test
  void theUsersOwnAnswerIsChecked() {
    integrate("x*cos(x)");
    browser.type("#own-answer", "x sin x", Keys.ENTER);
    browser.expect("#own-verdict", "Wrong");
    browser.press(" + cos x + C", Keys.ENTER);
    browser.expect("#own-verdict", "Right");
  }

  /** The picture in docs/workbench.png is this test's screenshot. */
  @Test
  void theOverviewHasTheAnswerItsWorkingAndItsArea() throws IOException {
    browser.screen(1280, 1100);
    for (int round = 0; round < 5; round++) {
      client.integrate("int(x^3*exp(-x^2), x, 0, 2)"); // so that the time on show is a warm one
    }
    browser.open(workbench.address() + "#integrate?integrand=x^3*exp(-x^2)&from=0&to=2");
    browser.expect("#answer", "verified");
    browser.find("#plot .shaded canvas");
    browser.find(".steps .choices");
    browser.screenshot("workbench");
  }
}

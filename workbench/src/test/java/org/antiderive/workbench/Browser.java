package org.antiderive.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.Alert;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, in the words that the page's tests need. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  /** Starts Chromium from the PATH, or skips the test if it or its driver is not there. */
  Browser() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(program("chromium", "chromium-browser"));
    options.addArguments(
        "--headless",
        "--window-size=1360,1000",
        "--disable-gpu",
        "--hide-scrollbars",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium refuses to start as root otherwise
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build(),
            options);
  }

  private static File program(String... names) {
    Optional<File> found =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent(), names[0] + " is not on the PATH");
    return found.orElseThrow();
  }

  /** Loads the page afresh. */
  void open(String address) {
    driver.get("about:blank");
    driver.get(address);
  }

  /** The first element that matches, once it shows. */
  WebElement find(String selector) {
    return waiting().until(ExpectedConditions.visibilityOfElementLocated(By.cssSelector(selector)));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  void click(String selector) {
    waiting()
        .until(
            unused -> {
              WebElement element = find(selector);
              boolean ready = all("main[aria-busy]").isEmpty() && element.isEnabled();
              if (ready) {
                element.click();
              }
              return ready;
            });
  }

  /** Replaces the text of a field. */
  void type(String selector, CharSequence... keys) {
    find(selector).clear();
    find(selector).sendKeys(keys);
  }

  /** Waits until an element shows the text, and fails if it never does. */
  void expect(String selector, String text) {
    waiting()
        .until(ExpectedConditions.textToBePresentInElementLocated(By.cssSelector(selector), text));
  }

  void await(BooleanSupplier condition) {
    waiting().until(unused -> condition.getAsBoolean());
  }

  /** Sends keys to whatever has the focus. */
  void press(CharSequence... keys) {
    driver.switchTo().activeElement().sendKeys(keys);
  }

  /** Presses Tab until an element has the focus, and fails if it cannot be reached so. */
  void tabTo(String selector) {
    await(() -> !all(selector).isEmpty() && all("main[aria-busy]").isEmpty());
    for (int presses = 0;
        !Boolean.TRUE.equals(run("return document.activeElement.matches(arguments[0])", selector));
        presses++) {
      assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(80);
      press(Keys.TAB);
    }
  }

  /** Answers the page's question, and gives its text. */
  String answer(boolean yes) {
    Alert question = waiting().until(ExpectedConditions.alertIsPresent());
    String text = question.getText();
    if (yes) {
      question.accept();
    } else {
      question.dismiss();
    }
    return text;
  }

  /** Gives the page a screen of this many pixels. */
  void screen(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Saves a picture of the screen in target/screenshots, for a person to look at. */
  void screenshot(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  Object run(String script, Object... args) {
    return driver.executeScript(script, args);
  }

  /** What the console has reported as errors since this was last called. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  private WebDriverWait waiting() {
    WebDriverWait wait = new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50));
    wait.ignoring(StaleElementReferenceException.class);
    return wait;
  }

  @Override
  public void close() {
    driver.quit();
  }
}

package org.antiderive.internal.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.antiderive.Integrator;
import org.antiderive.rules.RuleSet;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as spreadsheets save them, and the libraries that reading them takes. */
class SpreadsheetsTest {
  private static final List<String> DROOLS_LAYOUT =
      List.of(
          "RuleSet|mine",
          "RuleTable merged",
          "NAME|PRIORITY|CONDITION|CONDITION|ACTION",
          "||$f : Integrand||",
          "||form == \"$param\"|holds(\"$param\")|$f.rewrite(\"$param\");",
          "name|salience|form|conditions|result",
          "merged|100008|x^m|m == 2|x^3/3");

  @TempDir Path folder;

  private static void takesOnlyTheSquare(Path table) {
    Integrator integrator = Integrator.withRules(table);
    assertThat(integrator.integrate("x^2").steps().get(0).rule()).isEqualTo("merged");
    assertThat(integrator.integrate("x^3")).hasToString("x^4/4");
  }

  @Test
  void aCellMergedAcrossConditionsJoinsThemInOnePattern() throws IOException {
    Path file = folder.resolve("t.drl.xlsx");
    try (Workbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = book.createSheet();
      for (String line : DROOLS_LAYOUT) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        Splitter.on('|')
            .split(line)
            .forEach(text -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
      }
      sheet.addMergedRegion(new CellRangeAddress(3, 3, 2, 3));
      book.write(out);
    }
    takesOnlyTheSquare(file);
  }

  @Test
  void inCsvDotsMarkAMergedCell() throws IOException {
    String text = String.join("\n", DROOLS_LAYOUT).replace("Integrand||", "Integrand...|...|");
    takesOnlyTheSquare(Files.writeString(folder.resolve("t.drl.csv"), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0021E+05", "1,0021E+05", "1.00210000e5", "１００２１０"})
  void aSalienceMayBeSpelledAsASpreadsheetSavesIt(String salience) {
    byte[] table =
        ("```csv\nform;result;salience;remarks\nx^x;1;" + salience + ";fine\n```").getBytes(UTF_8);
    RuleFile file = RuleFiles.read(Path.of("t.drl.csv"), ByteSource.wrap(table));
    assertThat(file.faults()).isEmpty();
    assertThat(file.drl()).contains("salience 100210");
  }

  /** An application that loads each file and prints an answer, or why it cannot. */
  static final class Application {
    private Application() {}

    public static void main(String[] files) {
      RuleSet rules = RuleSet.builtIn();
      for (String file : files) {
        rules = rules.plus(Path.of("../examples/rules", file));
      }
      rules
          .check(rule -> false)
          .findings()
          .forEach(finding -> System.out.println(finding.message()));
      System.out.println("read");
    }
  }

  private static String outputWithout(String jars, String... files) throws IOException {
    String path =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .filter(entry -> !new File(entry).getName().matches("(" + jars + ").*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                path,
                Application.class.getName()));
    command.addAll(List.of(files));
    Process application = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(application.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void aWorkbookIsReadInSilenceWithoutALog4jProvider() throws IOException {
    assertThat(outputWithout("log4j-to-slf4j", "workbook.drl.xlsx").lines())
        .containsExactly("read");
  }

  /** The jars are those that docs/embedding.md says can be left out. */
  @Test
  void onlyAWorkbookNeedsPoi() throws IOException {
    String poi = "poi|xmlbeans|commons-compress|commons-collections4|curvesapi|SparseBitSet|log4j";
    assertThat(
            outputWithout(
                    poi,
                    "add-a-rule.drl",
                    "table.drl.csv",
                    "drools-layout.drl.csv",
                    "workbook.drl.xlsx")
                .lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("a workbook needs Apache POI"),
            line -> assertThat(line).isEqualTo("read"));
  }
}

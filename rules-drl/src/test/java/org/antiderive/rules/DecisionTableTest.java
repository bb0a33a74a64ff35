package org.antiderive.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antiderive.Integrator;
import org.antiderive.Result;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecisionTableTest {
  @TempDir Path folder;

  private RuleSet csv(String text) throws IOException {
    return RuleSet.builtIn().plus(Files.writeString(folder.resolve("t.drl.csv"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,form,conditions,result,salience\nmine,x^m,\"rational(m, m); m > 0\",x^(m+1)/(m+1),100500",
        "\uFEFFName;Form;Conditions;Result;Salience\r\nmine;x^m;\"rational(m, m); m > 0\";x^(m+1)/(m+1);100.500\r\n;;;;\r\n",
        "sep=;\nform;name;result;conditions;salience\nx^m;mine;x^(m+1)/(m+1);\"rational(m, m);\nm > 0\";100500,00",
        "My rules\n\n\tname\tform\tconditions\tresult\tsalience\n\n\t mine \tx^m\trational(m, m); m > 0\t'x^(m+1)/(m+1)\t100,500",
        """
        RuleSet;mine
        RuleTable Powers
        NAME;PRIORITY;CONDITION;CONDITION;ACTION
        ;;$f : Integrand;;
        ;;form == “$param”;eval($f.holds(“$param”));"$f.rewrite(“$param”);"
        name;salience;form;conditions;result
        mine;100500;x^m;"rational(m, m); m > 0";x^(m+1)/(m+1)
        """
      })
  void readsOneRuleAlikeHoweverItWasSaved(String text) throws IOException {
    RuleSet rules = csv(text);

    assertThat(rules.find("mine").orElseThrow())
        .extracting(RuleInfo::form, RuleInfo::conditions, RuleInfo::result, RuleInfo::salience)
        .containsExactly("x^m", List.of("rational(m, m)", "m > 0"), "x^(m+1)/(m+1)", 100500);
    assertThat(Integrator.create(rules).integrate("x^4").steps().get(0).rule()).isEqualTo("mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x^m,,100500        | the row has no result
      x^m,x,high         | is not a whole number
      x^m,#NAME?,100500  | format the cell as text
      x^m,gcd(m,2),1     | stands under no heading
      x^m,k,100500       | uses k
      """)
  void namesTheRowOfAFault(String row, String why) throws IOException {
    RuleSet rules = csv("form,result,salience\n\nsin(x),-cos(x),100400\n" + row);

    assertThatThrownBy(rules::rules).hasMessageContainingAll("t.drl.csv:4: error", why);
  }

  @Test
  void refusesAMisspeltHeading() throws IOException {
    assertThatThrownBy(csv("form,condtions,result\nx^m,m > 0,x")::rules)
        .hasMessageContaining("'condtions' would be ignored");
  }

  @Test
  void aRowSwitchesARuleOff() throws IOException {
    assertThat(csv("name,enabled\nbinomial-003,FALSE").find("binomial-003").orElseThrow().enabled())
        .isFalse();
  }

  @Test
  void readsAWorkbookThatTookAResultForAFormula() throws IOException {
    Path file = folder.resolve("t.drl.xlsx");
    try (XSSFWorkbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue("See the next sheet.");

      workbook.setCellFormulaValidation(false);
      Sheet sheet = workbook.createSheet("Rules");
      Row headings = sheet.createRow(1);
      List.of("form", "result", "salience")
          .forEach(
              heading ->
                  headings.createCell(headings.getPhysicalNumberOfCells()).setCellValue(heading));
      Row rule = sheet.createRow(2);
      rule.createCell(0).setCellValue("sin(x)");
      Cell result = rule.createCell(1);
      result.setCellFormula("-COS(x)");
      result.setCellErrorValue(FormulaError.NAME.getCode());
      rule.createCell(2).setCellValue(100500.0);
      workbook.write(out);
    }

    Result result = Integrator.withRules(file).integrate("sin(x)");

    assertThat(result.steps().get(0).rule()).isEqualTo("t.drl.xlsx row 3");
    assertThat(result.antiderivative()).contains("-cos(x)");
  }
}

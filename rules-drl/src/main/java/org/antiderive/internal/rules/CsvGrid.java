package org.antiderive.internal.rules;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV as spreadsheets save it, with commas, semicolons or tabs between the cells. */
public final class CsvGrid {
  /**
   * The character beside a heading; conditions and formulas hold commas and semicolons of their
   * own.
   */
  private static final Pattern DELIMITER =
      Pattern.compile(
          "(?im)(?:\\Asep=|(?:^|[,;\\t])[\" ]*(?:form|result|condition|action|ruleset)[\" ]*)([,;\\t|])");

  private CsvGrid() {}

  /** The cells, row by row. */
  static Grid read(String text) throws IOException {
    return new Grid(records(text).stream().map(CSVRecord::toList).toList());
  }

  /** The dialect in which the text is written. */
  public static CSVFormat format(String text) {
    Matcher heading = DELIMITER.matcher(text);
    return CSVFormat.EXCEL
        .builder()
        .setDelimiter(heading.find() ? heading.group(1) : ",")
        .setIgnoreSurroundingSpaces(true)
        .setLenientEof(false)
        .get();
  }

  /** The rows, each with its place in the text. */
  public static List<CSVRecord> records(String text) throws IOException {
    if (text.startsWith("PK\u0003\u0004")) {
      throw new IOException("it is a workbook and not CSV, so its name should end in .drl.xlsx");
    }
    try (CSVParser parser = CSVParser.parse(text, format(text))) {
      return parser.getRecords();
    } catch (UncheckedIOException e) {
      throw new IOException(
          "a quotation mark is out of place: " + Throwables.getRootCause(e).getMessage(), e);
    }
  }
}

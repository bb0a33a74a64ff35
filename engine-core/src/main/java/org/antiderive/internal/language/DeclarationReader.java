package org.antiderive.internal.language;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antiderive.internal.term.Declaration;

/**
 * Finds the {@code declare} blocks of a DRL text, with their annotations. Drools' own parser would
 * take longer to load than an integral takes from a cold start.
 */
public final class DeclarationReader {
  private final String file;
  private final String text;
  private int at;
  private int line = 1;
  private final StringBuilder comment = new StringBuilder();

  private DeclarationReader(String file, String text) {
    this.file = file;
    this.text = text;
  }

  /** The functions and constants that the text declares. */
  public static List<Declaration.Source> read(String file, String text) {
    DeclarationReader reader = new DeclarationReader(file, text);
    List<Declaration.Source> sources = new ArrayList<>();
    while (reader.skipBlank()) {
      if (reader.token().equals("declare")) {
        Declaration.Source source = reader.block();
        if (source.isDeclaration()) {
          sources.add(source);
        }
      }
      reader.comment.setLength(0);
    }
    return sources;
  }

  /** The value of an annotation, which Drools hands over with or without its quotation marks. */
  public static String valueOf(String annotation) {
    return annotation.startsWith("\"")
        ? new DeclarationReader("", "(" + annotation + ")").value()
        : annotation;
  }

  private Declaration.Source block() {
    String why = comment.toString().strip();
    int start = line;
    Map<String, String> annotations = new LinkedHashMap<>();
    while (skipBlank()) {
      String token = token();
      if (token.equals("end")) {
        break;
      }
      if (token.equals("@") && skipBlank()) {
        String key = token();
        annotations.put(key, skipBlank() && text.charAt(at) == '(' ? value() : "");
      }
    }
    return new Declaration.Source(Collections.unmodifiableMap(annotations), why, file, start);
  }

  /** What an annotation's brackets hold: strings joined by plus signs, or a bare word. */
  private String value() {
    StringBuilder value = new StringBuilder();
    at++;
    for (int depth = 1; skipBlank(); ) {
      boolean quoted = text.charAt(at) == '"';
      String token = token();
      depth += quoted ? 0 : token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
      if (depth == 0) {
        break;
      }
      value.append(quoted || !token.equals("+") ? token : "");
    }
    return value.toString();
  }

  /** A word, a sign, or the value of a string. */
  private String token() {
    int start = at++;
    if (text.charAt(start) == '"') {
      return string();
    }
    while (Character.isJavaIdentifierPart(text.charAt(start))
        && at < text.length()
        && Character.isJavaIdentifierPart(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private String string() {
    int end = text.indexOf('"', at);
    int escape = text.indexOf('\\', at);
    StringBuilder value = new StringBuilder();
    for (; escape >= 0 && escape < end; escape = text.indexOf('\\', at)) {
      char next = text.charAt(escape + 1);
      value.append(text, at, escape).append(next == '"' || next == '\\' ? "" : "\\").append(next);
      at = escape + 2;
      end = at > end ? text.indexOf('"', at) : end;
    }
    end = end < 0 ? text.length() : end;
    value.append(text, at, end);
    at = end + 1;
    return value.toString();
  }

  /** Moves to the next token, and keeps the comment lines directly above it; false at the end. */
  private boolean skipBlank() {
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next == '/' && text.startsWith("//", at)) {
        int end = endOf("\n");
        comment.append(' ').append(text.substring(at + 2, end).strip());
        at = end;
        line++;
      } else if (next == '/' && text.startsWith("/*", at)) {
        int end = endOf("*/");
        line += CharMatcher.is('\n').countIn(text.substring(at, end));
        at = end;
      } else if (next <= ' ') {
        at++;
        if (next == '\n') {
          line++;
          comment.setLength(0);
        }
      } else {
        return true;
      }
    }
    return false;
  }

  private int endOf(String mark) {
    int found = text.indexOf(mark, at);
    return found < 0 ? text.length() : found + mark.length();
  }
}

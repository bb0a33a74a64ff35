package org.antiderive.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.antiderive.DefiniteValue;
import org.antiderive.Format;
import org.antiderive.Line;
import org.antiderive.Result;
import org.antiderive.Status;
import org.antiderive.Step;
import org.antiderive.Verification;
import org.jspecify.annotations.Nullable;

/** Writes a reply as one line of JSON. */
final class JsonReply {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int MAX_REFUSED_INPUT = 1000;

  private JsonReply() {}

  static String write(long line, Reply reply, Format format, boolean withSteps) {
    Result result = reply.result();
    return object(
        line,
        reply.input(),
        result.status(),
        json -> {
          optional(
              json,
              "result",
              result.status() == Status.NUMERIC ? Optional.empty() : result.answer(format));
          if (result.value().isPresent()) {
            value(json, result.value().get());
          }
          anyStrings(json, "assumptions", result.assumptions(format));
          anyStrings(json, "exceptions", result.exceptions(format));
          optional(json, "message", result.message());
          if (result.isProvedNonElementary()) {
            json.writeBooleanField("elementary", false);
          }
          verified(json, reply.verification());
          anyStrings(json, "notes", result.notes(format));
          json.writeNumberField("millis", reply.millis());
          strings(json, "rules", Lists.transform(result.steps(), Step::id));
          if (withSteps) {
            steps(json, result.working(format), format);
          }
        });
  }

  /** The reply to a line that could not be posed as a problem. */
  static String error(long line, String input, String message) {
    return object(
        line,
        input,
        Status.ERROR,
        json -> {
          json.writeStringField("message", message);
          json.writeNumberField("millis", 0);
          strings(json, "rules", List.of());
        });
  }

  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private static String object(long line, String input, Status status, Fields rest) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("line", line);
      json.writeStringField(
          "input",
          status == Status.ERROR ? Ascii.truncate(input, MAX_REFUSED_INPUT, "...") : input);
      json.writeStringField("status", Ascii.toLowerCase(status.name()));
      rest.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void verified(JsonGenerator json, @Nullable Verification verification)
      throws IOException {
    if (verification == Verification.UNDECIDED) {
      json.writeNullField("verified");
    } else if (verification != null) {
      json.writeBooleanField("verified", verification == Verification.VERIFIED);
    }
  }

  /** An object for each rule, which holds the lines between it and the next rule. */
  private static void steps(JsonGenerator json, List<Line> lines, Format format)
      throws IOException {
    json.writeArrayFieldStart("steps");
    for (int at = 0; at < lines.size(); at++) {
      Step step = lines.get(at).step().orElse(null);
      if (step != null) {
        json.writeStartObject();
        json.writeStringField("rule", step.rule());
        json.writeStringField("id", step.id());
        json.writeNumberField("depth", lines.get(at).depth());
        json.writeStringField("before", step.before(format));
        json.writeStringField("after", step.after(format));
        line(json, lines.get(at));
        json.writeArrayFieldStart("then");
        for (int next = at + 1; next < lines.size() && lines.get(next).step().isEmpty(); next++) {
          json.writeStartObject();
          json.writeStringField("kind", Ascii.toLowerCase(lines.get(next).kind().name()));
          json.writeStringField("title", lines.get(next).title());
          line(json, lines.get(next));
          json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void line(JsonGenerator json, Line line) throws IOException {
    optional(json, "identity", Optional.of(line.identity()).filter(text -> !text.isEmpty()));
    anyStrings(json, "values", line.values());
    anyStrings(json, "substitution", line.substitution());
    anyStrings(json, "parts", line.parts());
    anyStrings(json, "conditions", line.conditions());
    json.writeStringField("from", line.before());
    json.writeStringField("to", line.after());
    optional(json, "whole", Optional.of(line.whole()).filter(text -> !text.isEmpty()));
    json.writeNumberField("asides", line.asides());
  }

  /** A real value is a JSON number; a complex one is a string. */
  private static void value(JsonGenerator json, DefiniteValue value) throws IOException {
    if (value.asDouble().isPresent()) {
      json.writeFieldName("value");
      json.writeNumber(value.decimal().orElseThrow());
    } else {
      optional(json, "value", value.decimal());
    }
  }

  private static void anyStrings(JsonGenerator json, String name, List<String> values)
      throws IOException {
    if (!values.isEmpty()) {
      strings(json, name, values);
    }
  }

  private static void optional(JsonGenerator json, String name, Optional<String> value)
      throws IOException {
    if (value.isPresent()) {
      json.writeStringField(name, value.get());
    }
  }

  private static void strings(JsonGenerator json, String name, List<String> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}

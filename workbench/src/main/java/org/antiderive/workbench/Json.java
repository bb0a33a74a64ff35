package org.antiderive.workbench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.google.common.base.Throwables;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads requests and writes replies. */
final class Json {
  static final int MAX_REQUEST_BYTES = 1 << 20;

  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  /** The body as a record, whose constructor throws on what it cannot accept. */
  static <T> T read(Context request, Class<T> type) throws IOException {
    byte[] body = request.req().getInputStream().readNBytes(MAX_REQUEST_BYTES + 1);
    if (body.length > MAX_REQUEST_BYTES) {
      throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, "the request is over the limit of 1 MiB");
    }
    try {
      return required(MAPPER.readValue(body, type), "the request's object");
    } catch (UnrecognizedPropertyException e) {
      throw new IllegalArgumentException("there is no field named " + e.getPropertyName(), e);
    } catch (JsonProcessingException e) {
      Throwables.throwIfInstanceOf(Throwables.getRootCause(e), IllegalArgumentException.class);
      throw new IllegalArgumentException("the request is not the JSON that this route takes", e);
    }
  }

  /** The value of a field that a request must have. */
  static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return value;
  }

  static Content store(Object value) throws IOException {
    return Content.of(MAPPER.writeValueAsBytes(value));
  }

  static <T> T load(Content stored, Class<T> type) throws IOException {
    return MAPPER.readValue(stored.bytes(), type);
  }

  static void write(Context request, Object reply) {
    try {
      request.contentType(ContentType.JSON).result(MAPPER.writeValueAsBytes(reply));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}

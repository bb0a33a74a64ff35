package org.antiderive.cli;

import com.google.common.base.CharMatcher;
import java.io.PrintWriter;
import java.util.List;
import org.antiderive.Format;
import org.antiderive.Result;
import org.antiderive.Status;
import org.antiderive.Verification;

/** Writes a reply for a person: the answer to standard output, remarks to standard error. */
record TextReply(PrintWriter out, PrintWriter err, Format format) {

  private static final int CONTEXT = 40;

  void write(Reply reply, boolean withSteps) {
    Result result = reply.result();
    result.notes(format).forEach(note -> err.println("note: " + note));
    if (withSteps) {
      TextWorking.write(result.working(format), out);
    }
    result
        .answer(format)
        .ifPresentOrElse(
            out::println,
            () -> {
              if (result.status() == Status.DIVERGES) {
                out.println("diverges");
              }
            });
    if (result.status() == Status.SOLVED) {
      result
          .value()
          .flatMap(value -> value.decimal(format))
          .ifPresent(decimal -> err.println("value: " + decimal));
    }
    remark("assuming: ", result.assumptions(format));
    remark("provided: ", result.exceptions(format));
    switch (result.status()) {
      case PARTIAL -> err.println("partial: no rule finishes the integral that remains");
      case UNSOLVED ->
          err.println("unsolved: " + result.message().orElse("the rules find no closed form"));
      case NUMERIC, DIVERGES -> result.message().ifPresent(err::println);
      default -> result.message().ifPresent(message -> err.println("antiderive: " + message));
    }
    if (result.isProvedNonElementary()) {
      err.println("proved: no elementary antiderivative exists");
    }
    if (reply.verification() != null) {
      err.println(
          result.value().isPresent()
              ? valueVerdict(reply.verification())
              : verdict(reply.verification()));
    }
    result.errorPosition().ifPresent(position -> pointAt(reply.input(), position));
  }

  private void remark(String label, List<String> facts) {
    if (!facts.isEmpty()) {
      err.println(label + String.join(", ", facts));
    }
  }

  private static String valueVerdict(Verification verification) {
    return verification == Verification.VERIFIED
        ? "verified: true (numeric quadrature agrees)"
        : "verified: undecided (quadrature does not converge)";
  }

  private static String verdict(Verification verification) {
    return switch (verification) {
      case VERIFIED ->
          "verified: true (its derivative equals the integrand at every sampled point)";
      case REFUTED ->
          "verified: false (its derivative differs from the integrand: the answer is wrong)";
      case UNDECIDED -> "verified: undecided (too few sampled points could be evaluated in time)";
    };
  }

  private void pointAt(String input, int position) {
    int at = Math.min(position, input.length());
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(input.length(), at + CONTEXT);
    String before = (from > 0 ? "..." : "") + input.substring(from, at);
    String after = input.substring(at, to) + (to < input.length() ? "..." : "");
    err.println("  " + CharMatcher.javaIsoControl().replaceFrom(before + after, ' '));
    err.println("  " + " ".repeat(before.codePointCount(0, before.length())) + "^");
  }
}

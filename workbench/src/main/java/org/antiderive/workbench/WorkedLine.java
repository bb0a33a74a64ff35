package org.antiderive.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.antiderive.Format;
import org.antiderive.Result;
import org.antiderive.Step;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Line} of the working, in LaTeX.
 *
 * @param step its index among the answer's steps; null on a line that is not a rule's
 * @param choices the equations of a substitution, or of the parts
 */
record WorkedLine(
    String kind,
    String title,
    @Nullable Integer step,
    int asides,
    String identity,
    List<String> values,
    List<String> choices,
    List<String> conditions,
    String before,
    String after,
    String whole) {
  static List<WorkedLine> of(Result result) {
    Map<Step, Integer> indices = new HashMap<>();
    result.steps().forEach(step -> indices.put(step, indices.size()));
    return result.working(Format.LATEX).stream()
        .map(
            line ->
                new WorkedLine(
                    line.kind().name().toLowerCase(Locale.ROOT),
                    line.title(),
                    line.step().map(indices::get).orElse(null),
                    line.asides(),
                    line.identity(),
                    line.values(),
                    Stream.concat(line.substitution().stream(), line.parts().stream()).toList(),
                    line.conditions(),
                    line.before(),
                    line.after(),
                    line.whole()))
        .toList();
  }
}

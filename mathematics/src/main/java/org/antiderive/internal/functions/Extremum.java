package org.antiderive.internal.functions;

import java.util.stream.Stream;
import org.antiderive.internal.term.Call;
import org.antiderive.internal.term.Declaration;
import org.antiderive.internal.term.Operands;
import org.antiderive.internal.term.Term;
import org.antiderive.internal.term.Terms;

/** Reduces max and min of any number of arguments, or of a list, to those of two. */
public final class Extremum implements Declaration.Simplifier {
  @Override
  public Term simplify(Declaration function, Operands args) {
    return args.stream()
        .flatMap(arg -> arg.isCall(Call.LIST) ? arg.args().stream() : Stream.of(arg))
        .reduce((first, second) -> Terms.call(function.name(), first, second))
        .orElseThrow(() -> new IllegalArgumentException(function.name() + " needs an argument"));
  }
}

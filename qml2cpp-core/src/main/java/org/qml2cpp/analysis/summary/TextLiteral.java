package org.qml2cpp.analysis.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.syntax.Script;

/**
 * A string literal that is used whole, and not as a part of a text, in a comparison or before a
 * dot.
 *
 * @param use what is done with it
 * @param name the property that takes it, or the function that does; else empty
 */
public record TextLiteral(String text, int offset, Use use, String name) {
  /** What takes a literal. */
  public enum Use {
    BOUND,
    ASSIGNED,
    ARGUMENT,
    OTHER
  }

  /** Those of a routine that pass a test. */
  public static List<TextLiteral> in(Routine routine, Predicate<String> isWanted) {
    Map<Integer, List<TextLiteral>> held = new LinkedHashMap<>();
    Map<Integer, String> names = new HashMap<>();
    List<TextLiteral> found = new ArrayList<>(0);
    for (Instruction instruction : routine.code()) {
      if (instruction instanceof Instruction.Literal literal
          && literal.kind() == Script.Literal.Kind.STRING
          && isWanted.test(literal.text())) {
        held.put(
            literal.result(),
            List.of(new TextLiteral(literal.text(), literal.offset(), Use.OTHER, "")));
      } else if (instruction instanceof Instruction.Url url
          && url.parts().size() == 1
          && isWanted.test(url.parts().get(0))) {
        held.put(
            url.result(),
            List.of(new TextLiteral(url.parts().get(0), url.offset(), Use.OTHER, "")));
      } else if (instruction instanceof Instruction.Read read
          && read.member().usage() == Usage.CALLED) {
        names.put(read.result(), read.member().name());
      } else if (instruction instanceof Instruction.ReadName read
          && read.name().usage() == Usage.CALLED) {
        names.put(read.result(), read.name().name());
      } else if (!held.isEmpty()) {
        follow(instruction, held, names, found);
      }
    }
    take(held.get(routine.result()), Use.BOUND, routine.member(), found);
    return found;
  }

  private static void follow(
      Instruction instruction,
      Map<Integer, List<TextLiteral>> held,
      Map<Integer, String> names,
      List<TextLiteral> into) {
    if (instruction instanceof Instruction.Either either) {
      held.put(
          either.result(),
          either.values().stream()
              .flatMap(value -> held.getOrDefault(value, List.of()).stream())
              .toList());
    } else if (instruction instanceof Instruction.Write write) {
      take(held.get(write.value()), Use.ASSIGNED, write.member().name(), into);
    } else if (instruction instanceof Instruction.WriteName write) {
      take(held.get(write.value()), Use.ASSIGNED, write.name().name(), into);
    } else if (instruction instanceof Instruction.Assign assign) {
      take(held.get(assign.value()), Use.OTHER, "", into);
    } else if (instruction instanceof Instruction.WriteAny write) {
      take(held.get(write.value()), Use.OTHER, "", into);
    } else if (instruction instanceof Instruction.Call call) {
      call.arguments()
          .forEach(
              argument ->
                  take(
                      held.get(argument),
                      Use.ARGUMENT,
                      names.getOrDefault(call.callee(), ""),
                      into));
    }
  }

  private static void take(
      @Nullable List<TextLiteral> literals, Use use, String name, List<TextLiteral> into) {
    if (literals != null) {
      literals.forEach(
          literal -> into.add(new TextLiteral(literal.text, literal.offset, use, name)));
    }
  }
}

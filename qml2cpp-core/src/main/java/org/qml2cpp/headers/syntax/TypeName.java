package org.qml2cpp.headers.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A type or another qualified name as it is written, such as {@code std::vector<Book *>}.
 *
 * @param parts what stands between the {@code ::}; a leading one gives a part without a name
 * @param isChangeable whether it is a reference or a pointer that is not const
 */
public record TypeName(List<Part> parts, int pointers, boolean isChangeable) {
  public static final TypeName NONE = of("");

  /**
   * One name with its template arguments.
   *
   * @param operand the expression of a {@code decltype}
   */
  public record Part(String name, List<TypeName> arguments, @Nullable Expr operand) {}

  public static TypeName of(String name) {
    return new TypeName(List.of(new Part(name, List.of(), null)), 0, false);
  }

  public Part last() {
    return parts.get(parts.size() - 1);
  }

  /** What stands before the last name. */
  public TypeName qualifier() {
    return parts.size() == 1 ? NONE : new TypeName(parts.subList(0, parts.size() - 1), 0, false);
  }

  public boolean is(String name) {
    return parts.size() == 1 && last().name().equals(name);
  }

  /** Its names without arguments or stars, as in {@code std::vector}. */
  public String path() {
    return parts.size() == 1
        ? last().name()
        : parts.stream().map(Part::name).collect(Collectors.joining("::"));
  }

  /** As moc spells it: without const, references and spaces. */
  @Override
  public String toString() {
    return parts.stream()
        .map(
            part ->
                part.name()
                    + (part.arguments().isEmpty()
                        ? ""
                        : part.arguments().stream()
                            .map(TypeName::toString)
                            .collect(Collectors.joining(",", "<", ">"))))
        .collect(Collectors.joining("::", "", "*".repeat(pointers)));
  }
}

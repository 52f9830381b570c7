package org.qml2cpp.symbols;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.ViewNames;

/** The members that JavaScript and the engine give to values, objects and rows. */
public final class BuiltInTypes {
  private static final Set<String> OF_PROTOTYPES = Globals.words("constructor __proto__");

  /** Qt's names for what JavaScript now calls trimStart and trimEnd. */
  private static final Set<String> OF_QT_STRINGS = Globals.words("trimLeft trimRight");

  /** What every object has. */
  final TypeSymbol object =
      of("QtObject", name -> Globals.isOfAnyObject(name) || name.equals("deleteLater"));

  /** What every row of a model has. */
  final TypeSymbol row =
      of("row", name -> Globals.isOfAnyObject(name) || ViewNames.isNeverRole(name));

  private final TypeSymbol string =
      of("string", name -> Globals.isOfStrings(name) || OF_QT_STRINGS.contains(name));
  private final TypeSymbol number = of("number", Globals::isOfNumbers);
  private final TypeSymbol list = of("list", Globals::isValueMethod);

  private static TypeSymbol of(String label, Predicate<String> has) {
    return new TypeSymbol(
        label,
        TypeSymbol.Kind.VALUE,
        TypeSymbol.Origin.QT,
        (self, definition) -> definition.addNames(namesWhere(has), self));
  }

  private static List<String> namesWhere(Predicate<String> has) {
    return Stream.of(
            Globals.memberNames(),
            OF_PROTOTYPES,
            OF_QT_STRINGS,
            ViewNames.INJECTED,
            ViewNames.CELL,
            Set.of("deleteLater"))
        .flatMap(Set::stream)
        .distinct()
        .filter(
            name -> has.test(name) || Globals.isOfAnyValue(name) || OF_PROTOTYPES.contains(name))
        .toList();
  }

  /** The members of a text, a number or a list. Those of Qt's other value types are not known. */
  public Optional<TypeSymbol> membersOf(TypeRef type) {
    if (type instanceof TypeRef.Basic basic) {
      return switch (basic.type()) {
        case STRING -> Optional.of(string);
        case INT, REAL, UNSIGNED, LONG, INT64, BOOL -> Optional.of(number);
        default -> Optional.empty();
      };
    }
    return Optional.ofNullable(
        type instanceof TypeRef.Enumerated ? number : type instanceof TypeRef.ListOf ? list : null);
  }
}

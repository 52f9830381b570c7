package org.qml2cpp.rules;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.DocumentParser;
import org.qml2cpp.types.BasicType;

/** The pieces that the messages of several rules share. */
public final class Phrases {
  private Phrases() {}

  static String subject(MemberSymbol member) {
    return member.owner().kind == TypeSymbol.Kind.ROW
        ? "the role '" + member.name() + "'"
        : "'" + member.owner().label + "." + member.name() + "'";
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String labels(List<TypeSymbol> types) {
    return types.stream().map(type -> type.label).distinct().collect(Collectors.joining(" or "));
  }

  static String fileOf(TypeSymbol type) {
    return type.position.map(place -> PortablePaths.name(place.file().path())).orElse("the C++");
  }

  /** The names of some types' members that the project declares. */
  static List<String> namesIn(List<TypeSymbol> types, Predicate<MemberSymbol> isWanted) {
    return types.stream()
        .flatMap(type -> type.members().stream())
        .filter(member -> member.owner().isOfCpp() && isWanted.test(member))
        .map(MemberSymbol::name)
        .toList();
  }

  /** Whether a wrong name is so near to a right one that nobody would want to declare it. */
  static boolean isSlip(String name, Collection<String> names) {
    return names.stream()
        .anyMatch(
            other ->
                Spelling.isSlip(name, other)
                    || other.equals(name + name.charAt(name.length() - 1)));
  }

  static String orDisable(String fix, Code code) {
    return (fix.isEmpty() ? "" : fix + "; or ")
        + "end this line with // qml2cpp disable "
        + code.tag();
  }

  /** The parameters and the result of a function that takes each of some lists of arguments. */
  public static String signature(List<List<Operand>> calls, boolean hasResult) {
    Set<String> names = new HashSet<>();
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < calls.stream().mapToInt(List::size).max().orElse(0); i++) {
      int position = i;
      List<Operand> given =
          calls.stream()
              .filter(list -> position < list.size())
              .map(list -> list.get(position))
              .toList();
      String wanted = given.get(0).name();
      parameters.add(
          (wanted.matches("[a-z_].*") && DocumentParser.isName(wanted) && names.add(wanted)
                  ? wanted
                  : "argument" + (i + 1))
              + ": "
              + typeFor(given));
    }
    return parameters + (hasResult ? ": var" : "");
  }

  /** A type that QML can declare, and that holds each of some values. */
  public static String typeFor(List<Operand> values) {
    Set<TypeRef> types = values.stream().map(Operand::type).collect(Collectors.toSet());
    if (types.equals(Set.of(TypeRef.INT, TypeRef.REAL))) {
      return TypeRef.REAL.spelled();
    }
    return types.size() == 1
            && values.get(0).type() instanceof TypeRef.Basic basic
            && basic.type().compareTo(BasicType.VAR) < 0
        ? basic.spelled()
        : "var";
  }
}

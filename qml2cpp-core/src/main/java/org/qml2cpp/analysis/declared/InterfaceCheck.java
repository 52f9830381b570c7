package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.DeclaredProperty;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.QmlFile;

/** Finds the members of a declared type that QML accepts, but that its C++ class cannot have. */
final class InterfaceCheck {
  private static final Pattern VALUE = Pattern.compile("\\w+\\s*=");

  private final QmlFile file;
  private final Diagnostics diagnostics;

  InterfaceCheck(QmlFile file, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  void run(DeclaredClass type) {
    checkNames(type);
    file.root().object().members(Member.Enumeration.class).stream()
        .filter(enumeration -> Enums.flagsOf(enumeration, file).isPresent())
        .forEach(this::checkFlags);
    if (type.isValue()) {
      checkValue(type);
    }
  }

  /** QML lets some of these share a name, but finds only one of them on a C++ object. */
  private void checkNames(DeclaredClass type) {
    Set<String> taken = new HashSet<>(type.isValue() ? Set.of() : Set.of("objectName"));
    if (type.items() != null) {
      taken.addAll(Set.of("count", "countChanged"));
    }
    Stream.concat(
            type.properties().stream().map(DeclaredProperty::qmlName),
            type.operations().map(operation -> operation.name().qml()))
        .filter(name -> !taken.add(name))
        .forEach(
            name ->
                diagnostics.report(
                    Code.DUPLICATE_NAME,
                    positionOf(name),
                    file.root().name() + " has another member named '" + name + "'",
                    "rename this one"));
  }

  /** QML counts 0, 1, 2, 3, and the fourth key would then be the two before it. */
  private void checkFlags(Member.Enumeration enumeration) {
    String text = file.document().source().text();
    enumeration.keys().stream()
        .filter(key -> !VALUE.matcher(text).region(key.offset(), text.length()).lookingAt())
        .findFirst()
        .ifPresent(
            key ->
                diagnostics.report(
                    Code.BAD_ENUM,
                    file.at(key.offset()),
                    "'" + key.name() + "' is a flag, and has no value of its own",
                    "give each key its bits: 1, 2, 4 and so on"));
  }

  private void checkValue(DeclaredClass type) {
    for (Member member : file.root().object().members()) {
      boolean isRefused =
          member instanceof Member.Signal
              || member instanceof Member.Method
              || member instanceof Member.Enumeration;
      if (isRefused && !Annotation.isIgnored(member, file)) {
        refuse(
            file.at(member.offset()),
            "a value has only properties",
            "move '" + member.name() + "' to a declared type that is no value");
      }
    }
    for (DeclaredProperty field : type.properties()) {
      if (DataType.isObject(DataType.elementOf(field.type()))) {
        refuse(
            positionOf(field.qmlName()),
            "a value cannot hold an object, since its copies would outlive it",
            "hold the object's id, or remove kind: \"value\"");
      } else if (field.attribute().required() || field.isDefault()) {
        refuse(
            positionOf(field.qmlName()),
            "a field of a value cannot be required or default",
            "remove that word");
      }
    }
  }

  private Position positionOf(String member) {
    return file.at(requireNonNull(file.root().declaration(member)).offset());
  }

  private void refuse(Position position, String problem, String fix) {
    diagnostics.report(Code.BAD_DECLARATION, position, problem, fix);
  }
}

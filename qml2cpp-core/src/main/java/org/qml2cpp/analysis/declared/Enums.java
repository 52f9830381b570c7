package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** Finds the enums of declared types by the names that QML gives them. */
public final class Enums {
  private Enums() {}

  /** The enum that a type name such as {@code Store.Mode}, or {@code Mode} in Store.qml, means. */
  public static Optional<DataType.Enumerated> named(String typeName, QmlFile from) {
    int dot = typeName.lastIndexOf('.');
    QmlFile owner = dot < 0 ? from : declarationNamed(typeName.substring(0, dot), from);
    return owner == null || !owner.isInOwnModule()
        ? Optional.empty()
        : of(owner).stream()
            .filter(found -> found.name().equals(typeName.substring(dot + 1)))
            .findFirst()
            .map(found -> new DataType.Enumerated(DataTypes.declaredBy(owner), found.name()));
  }

  /** The key that a script such as {@code Store.Busy} or {@code Store.Mode.Busy} is. */
  public static Optional<Constant.Key> keyOf(Script script, QmlFile from) {
    List<String> names = AccessPath.names(script);
    // The owner's name has one part, or two with a qualifier.
    for (int length = 1; length <= 2 && length < names.size(); length++) {
      QmlFile owner = declarationNamed(String.join(".", names.subList(0, length)), from);
      List<String> rest = names.subList(length, names.size());
      for (Member.Enumeration found : owner == null ? List.<Member.Enumeration>of() : of(owner)) {
        for (Member.Enumeration.Key key : found.keys()) {
          if (rest.equals(List.of(key.name())) || rest.equals(List.of(found.name(), key.name()))) {
            return Optional.of(
                new Constant.Key(
                    new DataType.Enumerated(
                        DataTypes.declaredBy(requireNonNull(owner)), found.name()),
                    new Enumeration.Key(key.name(), (int) key.value())));
          }
        }
      }
    }
    return Optional.empty();
  }

  static @Nullable QmlFile declarationNamed(String name, QmlFile from) {
    return from.scope.objectType(name) instanceof DeclaredType type && type.isProvided()
        ? type.unit()
        : null;
  }

  /** Those that C++ has too. */
  private static List<Member.Enumeration> of(QmlFile owner) {
    return owner.root().object().members(Member.Enumeration.class).stream()
        .filter(found -> !Annotation.isIgnored(found, owner))
        .toList();
  }
}

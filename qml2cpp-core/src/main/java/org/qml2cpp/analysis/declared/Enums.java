package org.qml2cpp.analysis.declared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;

/** Finds the enums of declared types by the names that QML gives them. */
public final class Enums {
  /** An enum that C++ has too, and the file that declares it. */
  private record Found(Member.Enumeration syntax, QmlFile owner) {
    DataType.Enumerated type() {
      return new DataType.Enumerated(DataTypes.declaredBy(owner), syntax.name());
    }
  }

  private Enums() {}

  /**
   * The enum or the flags that a type name such as {@code Store.Mode}, or {@code Mode} in
   * Store.qml, means.
   */
  public static Optional<DataType> named(String typeName, QmlFile from) {
    String name = typeName.substring(typeName.lastIndexOf('.') + 1);
    QmlFile owner = typeName.contains(".") ? ownerOf(typeName, from) : from;
    for (Found found : owner == null || !owner.isInOwnModule() ? List.<Found>of() : of(owner)) {
      if (found.syntax().name().equals(name)) {
        return Optional.of(found.type());
      } else if (flagsOf(found.syntax(), found.owner()).equals(Optional.of(name))) {
        return Optional.of(new DataType.Flags(found.type(), name));
      }
    }
    return Optional.empty();
  }

  /** The declared type before the last dot of a type name, if it is of the project's module. */
  static @Nullable QmlFile ownerOf(String typeName, QmlFile from) {
    int dot = typeName.lastIndexOf('.');
    QmlFile owner = dot < 0 ? null : declarationNamed(typeName.substring(0, dot), from);
    return owner != null && owner.isInOwnModule() ? owner : null;
  }

  /** The key that a script such as {@code Store.Busy} or {@code Store.Mode.Busy} is. */
  public static Optional<Constant.Key> keyOf(Script script, QmlFile from) {
    List<String> names = AccessPath.names(script);
    // The owner's name has one part, or two with a qualifier.
    for (int length = 1; length <= 2 && length < names.size(); length++) {
      QmlFile owner = declarationNamed(String.join(".", names.subList(0, length)), from);
      List<String> rest = names.subList(length, names.size());
      for (Found found : owner == null ? List.<Found>of() : of(owner)) {
        for (Member.Enumeration.Key key : found.syntax().keys()) {
          if (rest.equals(List.of(key.name()))
              || rest.equals(List.of(found.syntax().name(), key.name()))) {
            return Optional.of(
                new Constant.Key(found.type(), new Enumeration.Key(key.name(), (int) key.value())));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The name that {@code @Cpp { flags }} gives to the combinations of an enum's keys. */
  static Optional<String> flagsOf(Member.Enumeration enumeration, QmlFile owner) {
    return Annotation.cpp(enumeration.annotations(), owner, new Diagnostics())
        .map(cpp -> cpp.string("flags"))
        .filter(name -> !name.isEmpty());
  }

  static @Nullable QmlFile declarationNamed(String name, QmlFile from) {
    return from.scope.objectType(name) instanceof DeclaredType type && type.isProvided()
        ? type.unit()
        : null;
  }

  /** Those of a declared type and of the declared types that it derives from. */
  private static List<Found> of(QmlFile owner) {
    List<Found> all = new ArrayList<>();
    for (ObjectType type = owner.root();
        type instanceof DeclaredType layer && layer.isProvided();
        type = layer.base()) {
      layer.object().members(Member.Enumeration.class).stream()
          .filter(found -> !Annotation.isIgnored(found, layer.unit()))
          .forEach(found -> all.add(new Found(found, layer.unit())));
    }
    return all;
  }
}

package org.qml2cpp.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.TypeName;
import org.qml2cpp.types.ExistingTypes;

/** The enums that QML finds under the name of a C++ class. */
final class CppEnums {
  private static final int MAX_RELATED = 50;

  private CppEnums() {}

  /** Those that it declares and moc knows. */
  static List<EnumSymbol> of(NativeClass type) {
    List<EnumSymbol> enums = new ArrayList<>();
    type.registeredEnums()
        .forEach(
            (name, keys) -> {
              if (type.enums.containsKey(name)) {
                enums.add(new EnumSymbol(type.simpleName(), name, type.flagsOf(name), keys));
              }
            });
    return enums;
  }

  static void add(NativeClass type, ExistingTypes cpp, Definition into) {
    type.enums.forEach(
        (name, keys) -> {
          into.unregisteredKeys.add(name);
          into.unregisteredKeys.addAll(keys);
        });
    of(type).forEach(enumeration -> TypeNames.addEnum(enumeration, into));
    cpp.alternativesTo(type).forEach(other -> into.enums.addAll(of(other)));
    boolean isOpen = type.hasUnknownKeys();
    // Some versions of moc take these, so their keys are no error.
    for (TypeName name : type.foreignEnums()) {
      if (cpp.program.resolve(name, type) instanceof Type.Enumeration found
          && found.owner().enums.containsKey(found.name())
          && !found.owner().hasUnknownKeys()) {
        into.enums.add(
            new EnumSymbol(
                found.owner().simpleName(),
                found.name(),
                List.of(),
                found.owner().enums.get(found.name())));
        into.enums.addAll(of(found.owner()));
      } else {
        isOpen = true;
      }
    }
    if (isOpen) {
      into.enumGap =
          new Gap(
              Reason.OPEN_CLASS,
              type.simpleName(),
              type.position,
              "declare the enum, with all its keys, in the class that has its Q_ENUM");
    }
    addRelated(type, cpp, into);
  }

  /**
   * A property of the type {@code Motor::Gear} makes moc relate Motor, and QML takes all its enums.
   */
  private static void addRelated(NativeClass start, ExistingTypes cpp, Definition into) {
    List<NativeClass> related = new ArrayList<>(List.of(start));
    for (int i = 0; i < related.size() && i < MAX_RELATED; i++) {
      NativeClass type = related.get(i);
      for (NativeClass.Field field : type.properties) {
        Type scope =
            field.type().parts().size() > 1 && field.type().pointers() == 0
                ? cpp.program.resolve(field.type().qualifier(), type)
                : Type.unknown();
        if (scope instanceof Type.Own own && !related.contains(own.type())) {
          cpp.program.lineOf(own.type()).stream()
              .map(Type.Own::type)
              .filter(each -> !related.contains(each))
              .forEach(
                  each -> {
                    related.add(each);
                    into.enums.addAll(of(each));
                    into.enumGap =
                        each.unknownPart().isEmpty()
                            ? into.enumGap
                            : Gap.missingClass(each.unknownPart(), each.position);
                  });
          cpp.program
              .outsideBaseOf(own.type())
              .ifPresent(base -> addOutside(base.name(), type, cpp, into));
        } else if (scope instanceof Type.Library && !scope.name().equals("std")) {
          addOutside(scope.name(), type, cpp, into);
        }
      }
    }
  }

  /** Adds those of a class that is not the project's. */
  static void addOutside(String name, NativeClass user, ExistingTypes cpp, Definition into) {
    Optional<List<String>> keys =
        name.equals("QObject") ? Optional.of(List.of()) : cpp.qtClasses.keysOf(name);
    keys.ifPresentOrElse(
        into.keysOfQt::addAll, () -> into.enumGap = Gap.missingClass(name, user.position));
  }
}

package org.qml2cpp.types;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.Glue;
import org.qml2cpp.headers.NativeClass;
import org.qml2cpp.headers.RoleNames;

/** What the project's C++ says of one type, beyond the members that every type has. */
public final class ExistingClass {
  /** For messages. */
  public final String label;

  /** Null for a class that the project names, but does not declare. */
  public final @Nullable NativeClass source;

  /** Where it is declared, or else registered. */
  public final Position position;

  private final ExistingTypes all;
  final Set<Glue.Kind> registeredAs = EnumSet.noneOf(Glue.Kind.class);

  ExistingClass(String label, @Nullable NativeClass source, Position position, ExistingTypes all) {
    this.position = position;
    this.label = label;
    this.source = source;
    this.all = all;
  }

  public boolean isSingleton() {
    return registeredAs.contains(Glue.Kind.SINGLETON);
  }

  public boolean isCreatable() {
    return registeredAs.contains(Glue.Kind.CREATABLE);
  }

  /** The other classes whose objects may stand where one of this is expected. */
  public List<NativeType> substitutes() {
    return source == null ? List.of() : all.substitutesFor(source);
  }

  public RoleNames roles() {
    return source == null
        ? new RoleNames(Set.of(), false)
        : RoleNames.of(source, all.program, all.glue);
  }

  public boolean isPlainProxy() {
    return source != null && RoleNames.isPlainProxy(source, all.program);
  }

  /** The class of its attached properties, if it has some. */
  public Optional<NativeType> attached() {
    NativeClass type = source;
    return type == null
        ? Optional.empty()
        : Optional.ofNullable(type.marks.get("QML_ATTACHED"))
            .or(
                () ->
                    type.methods.stream()
                        .filter(method -> method.name().equals("qmlAttachedProperties"))
                        .map(NativeClass.Method::result)
                        .findFirst())
            .map(
                name ->
                    all.program
                        .find(name, type)
                        .map(all::of)
                        .orElseGet(() -> all.unknown(name, type.position)));
  }

  /** Whether the project has a QML file for a type name too. */
  boolean hasFileNamed(String name) {
    return all.hasFile(name + ".qml");
  }
}

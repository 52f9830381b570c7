package org.qml2cpp.types;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.headers.Glue;
import org.qml2cpp.headers.NativeClass;
import org.qml2cpp.headers.RoleNames;

/** What the project's C++ says of one type, beyond the members that every type has. */
public final class ExistingClass {
  /** For messages. */
  public final String label;

  /** Null for a class that the project names, but does not declare. */
  public final @Nullable NativeClass source;

  private final ExistingTypes all;
  final Set<Glue.Kind> registeredAs = EnumSet.noneOf(Glue.Kind.class);
  Optional<QmlType> list = Optional.empty();

  /** If it stands for any of several classes, those beside its source. */
  List<NativeClass> others = List.of();

  ExistingClass(String label, @Nullable NativeClass source, ExistingTypes all) {
    this.label = label;
    this.source = source;
    this.all = all;
  }

  /** For a context name whose value is a list, that type. */
  public Optional<QmlType> standsFor() {
    return list;
  }

  public boolean isSingleton() {
    return registeredAs.contains(Glue.Kind.SINGLETON);
  }

  boolean isCreatable() {
    return registeredAs.contains(Glue.Kind.CREATABLE);
  }

  /** The other classes whose objects may stand where one of this is expected. */
  public List<NativeType> substitutes() {
    return Stream.concat(
            others.stream().map(all::of),
            Stream.concat(Stream.ofNullable(source), others.stream())
                .flatMap(type -> all.substitutesFor(type).stream()))
        .toList();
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
                    all.program.find(name, type).map(all::of).orElseGet(() -> all.unknown(name)));
  }
}

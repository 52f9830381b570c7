package org.qml2cpp.types;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.headers.idioms.Roles;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Origin;

/** What the project's C++ says of one type, beyond the members that every type has. */
public final class ExistingClass {
  /** For messages. */
  public final String label;

  /** Null for a class that the project names, but does not declare. */
  public final @Nullable NativeClass source;

  /** Where it is declared, or else registered. */
  public final Position position;

  private final ExistingTypes all;
  private @Nullable String sourceProperty;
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

  /** With those of its substitutes. */
  public Roles roles() {
    if (source == null) {
      return new Roles(Map.of(), false, Optional.of(label));
    }
    return Roles.of(
        Stream.concat(Stream.of(source), all.alternativesTo(source).stream())
            .<Origin>map(type -> new Origin.Typed(new Type.Own(type)))
            .toList(),
        all.glue);
  }

  /** The property that takes the model whose roles it shows, if it has none of its own. */
  public Optional<String> sourceProperty() {
    if (sourceProperty == null) {
      sourceProperty = source == null ? "" : Roles.sourcePropertyOf(source, all.glue).orElse("");
    }
    return Optional.of(sourceProperty).filter(name -> !name.isEmpty());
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
            .map(name -> all.program.resolve(name, type).plain())
            .map(
                found ->
                    found instanceof Type.Own own
                        ? all.of(own.type())
                        : all.foreign(found, found.name(), type.position));
  }

  /** Whether the project has a QML file for a type name too. */
  boolean hasFileNamed(String name) {
    return all.hasFile(name + ".qml");
  }
}

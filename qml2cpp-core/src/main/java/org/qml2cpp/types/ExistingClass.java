package org.qml2cpp.types;

import java.util.ArrayList;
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
import org.qml2cpp.headers.scopes.Place;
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

  /** The classes that register it with {@code QML_FOREIGN}, and the one that it extends. */
  final List<NativeClass> describedBy = new ArrayList<>();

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

  /** Whether it is declared inside another class. */
  public boolean isNested() {
    return source != null
        && all.program.classes.stream()
            .anyMatch(
                outer ->
                    !outer.isNamespace && outer.qualified(source.simpleName()).equals(source.name));
  }

  /** Whether it or one of its bases has {@code Q_GADGET}, so that it is passed by value. */
  public boolean isGadget() {
    return source != null
        && all.program.lineOf(source).stream()
            .anyMatch(each -> each.type().kind() == NativeClass.Kind.GADGET);
  }

  /** Whether it registers itself, with a macro such as {@code QML_ELEMENT}. */
  public boolean isElement() {
    return source != null
        && Stream.of("QML_ELEMENT", "QML_NAMED_ELEMENT").anyMatch(source.marks::containsKey);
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

  /** The class of its attached properties, if it has some. Any of its bases may give them. */
  public Optional<NativeType> attached() {
    return Stream.concat(Stream.ofNullable(source), describedBy.stream())
        .flatMap(type -> all.program.scopes.withBases(new Type.Own(type)).stream())
        .flatMap(owner -> attachedIn(owner).stream())
        .findFirst()
        .map(
            found ->
                found instanceof Type.Own own
                    ? all.of(own.type())
                    : all.foreign(found, found.name(), position));
  }

  private Optional<Type> attachedIn(Type.Own owner) {
    return Optional.ofNullable(owner.type().marks.get("QML_ATTACHED"))
        .or(
            () ->
                owner.type().methodsNamed("qmlAttachedProperties").stream()
                    .map(NativeClass.Method::result)
                    .findFirst())
        .map(name -> all.program.scopes.resolve(name, Place.in(owner)).plain());
  }

  /** Whether the project has a QML file for a type name too. */
  boolean hasFileNamed(String name) {
    return all.hasFile(name + ".qml");
  }
}

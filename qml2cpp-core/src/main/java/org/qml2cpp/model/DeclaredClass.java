package org.qml2cpp.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;

/**
 * The interface of a C++ class, as a QML file with {@code @CppType} on its root gives it.
 *
 * @param items its rows, if it is a model and does not inherit them
 * @param circular the declared types among its members' that lead back to it
 */
public record DeclaredClass(
    DataType.Declared type,
    Position position,
    Creation creation,
    Optional<BaseClass> base,
    List<Enumeration> enums,
    List<DeclaredProperty> properties,
    List<Operation> signals,
    List<DeclaredFunction> functions,
    @Nullable ItemModel items,
    Set<DataType.Declared> circular,
    Comments comments) {
  /** Who makes its objects. */
  public enum Creation {
    SINGLETON,
    BY_QML,
    BY_CPP,
    /** It has none: it is a struct, which is copied. */
    VALUE
  }

  public Optional<DeclaredProperty> property(String name) {
    return properties.stream().filter(found -> found.qmlName().equals(name)).findFirst();
  }

  public boolean isValue() {
    return creation == Creation.VALUE;
  }

  /** Whether there is nothing in it that a subclass could implement or use. */
  public boolean hasOnlyEnums() {
    return !enums.isEmpty()
        && base.isEmpty()
        && properties.isEmpty()
        && signals.isEmpty()
        && functions.isEmpty()
        && items == null;
  }

  /** The declared types that it derives from, the nearest first. */
  public List<DeclaredClass> ancestors() {
    return Stream.iterate(
            base.flatMap(BaseClass::declaration),
            Optional::isPresent,
            type -> type.flatMap(DeclaredClass::base).flatMap(BaseClass::declaration))
        .map(Optional::orElseThrow)
        .toList();
  }

  /** Its signals and its functions. */
  public Stream<Operation> operations() {
    return Stream.concat(signals.stream(), functions.stream().map(DeclaredFunction::operation));
  }

  /** The types of all its members, each once. */
  public List<DataType> memberTypes() {
    return Stream.of(
            properties.stream().map(DeclaredProperty::type),
            operations().map(Operation::result),
            operations()
                .flatMap(operation -> operation.parameters().stream())
                .map(Operation.Parameter::type),
            items == null ? Stream.<DataType>empty() : items.roles().stream().map(Role::type))
        .flatMap(types -> types)
        .distinct()
        .toList();
  }
}

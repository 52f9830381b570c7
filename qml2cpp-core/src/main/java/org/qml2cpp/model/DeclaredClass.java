package org.qml2cpp.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;

/**
 * The interface of a C++ class, as a QML file with {@code @CppType} on its root gives it.
 *
 * @param items its rows, if it is a model
 * @param circular the declared types among its members' that lead back to it
 */
public record DeclaredClass(
    DataType.Declared type,
    Position position,
    Creation creation,
    List<Enumeration> enums,
    List<Stored> properties,
    List<Operation> signals,
    List<Operation> functions,
    @Nullable ItemModel items,
    Set<DataType.Declared> circular) {
  /** Who makes its objects. */
  public enum Creation {
    SINGLETON,
    BY_QML,
    BY_CPP
  }

  /**
   * A property.
   *
   * @param child if it holds an object that the class owns, the first values of that one's
   *     properties
   */
  public record Stored(
      Attribute attribute,
      boolean isDefault,
      Optional<Constant> initial,
      Optional<Map<String, Constant>> child) {}

  public Optional<Stored> property(String name) {
    return properties.stream()
        .filter(found -> found.attribute().name().qml().equals(name))
        .findFirst();
  }

  public Members members() {
    return new Members(properties.stream().map(Stored::attribute).toList(), signals, functions);
  }
}

package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/** The types that the members of a declared type have in C++. */
final class MemberTypes {
  /** The elements of the lists that every Qt converts. Other lists of values hold variants. */
  private static final Set<DataType> SEQUENCES =
      Set.of(
          DataTypes.INT,
          DataTypes.REAL,
          DataTypes.BOOL,
          DataTypes.STRING,
          new DataType.Basic(BasicType.URL));

  private MemberTypes() {}

  /** The members of a declaration's root or of its Row, with enums and flags among their types. */
  static DeclaredMembers of(DeclaredType object, Diagnostics diagnostics) {
    return DeclaredMembers.read(
        List.of(object),
        (name, position) -> enumOf(name, position, object.unit(), diagnostics),
        diagnostics);
  }

  private static Optional<DataType> enumOf(
      String typeName, Position position, QmlFile file, Diagnostics diagnostics) {
    Optional<DataType> found = Enums.named(typeName, file);
    QmlFile owner = Enums.ownerOf(typeName, file);
    if (found.isEmpty() && owner != null) {
      diagnostics.report(
          Code.BAD_DECLARATION,
          position,
          owner.root().name()
              + " has no enum '"
              + typeName.substring(typeName.lastIndexOf('.') + 1)
              + "'",
          "name one of its enums; for a whole row, use var");
    }
    return found;
  }

  /** The type with a list of variants in place of a list that some Qt cannot pass. */
  static DataType portable(DataType type, boolean takesObjects) {
    return type instanceof DataType.ListOf list
            && !SEQUENCES.contains(list.element())
            && !(list.element() instanceof DataType.Value)
            && !(takesObjects && DataType.isObjectList(type))
        ? DataTypes.LIST
        : type;
  }

  /** The type of a property that a class has or inherits. */
  static DataType ofProperty(ObjectType type, Property property) {
    DeclaredType declarer = declarerOf(type, property.name());
    Stream<Attribute> declared =
        declarer == null
            ? Stream.empty()
            : of(declarer, new Diagnostics()).members().properties().stream();
    return declared
        .filter(each -> each.name().qml().equals(property.name()))
        .map(each -> portable(each.type(), true))
        .findFirst()
        .orElseGet(
            () ->
                property.type() instanceof QmlType.Unresolved
                    ? DataType.VAR
                    : DataTypes.ofValue(property.type()));
  }

  /** Whether a member of a type is one that its declaration keeps from C++. */
  static boolean isOnlyOfMock(ObjectType type, String member) {
    DeclaredType declarer = declarerOf(type, member);
    return declarer != null
        && Annotation.isIgnored(requireNonNull(declarer.declaration(member)), declarer.unit());
  }

  /** The nearest object among a type and its bases that declares a member in QML. */
  static @Nullable DeclaredType declarerOf(ObjectType type, String member) {
    for (ObjectType each = type; each instanceof DeclaredType layer; each = layer.base()) {
      if (layer.declaration(member) != null) {
        return layer;
      }
    }
    return null;
  }
}

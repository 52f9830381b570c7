package org.qml2cpp.analysis.declared;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ExistingClass;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/** Narrows QML's types to those that C++ can name through public API. */
public final class DataTypes {
  public static final DataType STRING = new DataType.Basic(BasicType.STRING);
  public static final DataType BOOL = new DataType.Basic(BasicType.BOOL);
  public static final DataType INT = new DataType.Basic(BasicType.INT);
  public static final DataType REAL = new DataType.Basic(BasicType.REAL);
  public static final DataType LIST = new DataType.ListOf(DataType.VAR);

  private DataTypes() {}

  public static DataType of(@Nullable QmlType type) {
    if (type instanceof BasicType basic) {
      return new DataType.Basic(basic);
    }
    if (type instanceof QmlType.Instance instance) {
      return objectOf(instance.type());
    }
    if (type instanceof QmlType.Sequence sequence) {
      return new DataType.ListOf(ofValue(sequence.element()));
    }
    if (type instanceof QmlType.Opaque opaque && isOwnValue(opaque.members())) {
      return new DataType.Value(declaredBy(((DeclaredType) opaque.members()).unit()));
    }
    return type instanceof QmlType.Unresolved unresolved && unresolved.object()
        ? DataType.Pointer.OBJECT
        : DataType.VAR;
  }

  /** The same where a file names it. A declaration can name a hand-written class too. */
  static DataType of(QmlType type, QmlFile user) {
    if (type instanceof QmlType.Sequence list) {
      DataType element = of(list.element(), user);
      return new DataType.ListOf(element.equals(DataType.VOID) ? DataType.VAR : element);
    }
    ObjectType members =
        type instanceof QmlType.Instance object
            ? object.type()
            : type instanceof QmlType.Opaque value ? value.members() : null;
    return members != null && user.isDeclaration()
        ? handWritten(members.providedBase(), user).orElseGet(() -> of(type))
        : of(type);
  }

  /** The class of the project's C++ that a type is, if it is one. */
  static Optional<DataType> handWritten(@Nullable ObjectType type, QmlFile user) {
    ExistingClass existing = type instanceof NativeType own ? own.existing() : null;
    NativeClass source = existing == null ? null : existing.source;
    if (existing == null || source == null) {
      return Optional.empty();
    }
    user.dependOn(source.file().path());
    boolean isOfModule =
        user.module().filter(home -> user.classesIn(home.uri()).containsValue(type)).isPresent();
    return Optional.of(
        new DataType.HandWritten(
            source.name,
            source.file().path(),
            !existing.isGadget(),
            existing.isNested(),
            existing.isElement() && isOfModule));
  }

  private static boolean isOwnValue(ObjectType type) {
    return type instanceof DeclaredType root
        && root.isProvided()
        && root.unit().isValueDeclaration()
        && root.unit().isInOwnModule();
  }

  /** The type of something that holds a value, which cannot be void. */
  public static DataType ofValue(@Nullable QmlType type) {
    return type == BasicType.VOID ? DataType.VAR : of(type);
  }

  /** The class that C++ sees an object as. */
  public static DataType objectOf(ObjectType type) {
    return type.providedBase() instanceof DeclaredType declared && declared.unit().isInOwnModule()
        ? declaredBy(declared.unit())
        : pointerTo(type);
  }

  /** The class that a file with {@code @CppType} stands for. */
  public static DataType.Declared declaredBy(QmlFile file) {
    return new DataType.Declared(
        file.root().name(),
        file.source(),
        Annotation.cpp(file.root().object().annotations(), file, new Diagnostics())
            .map(Annotation::name)
            .filter(name -> name.matches("[A-Za-z_]\\w*"))
            .orElse(""));
  }

  private static DataType.Pointer pointerTo(ObjectType type) {
    if (type.inherits("QQuickItem")) {
      return DataType.Pointer.ITEM;
    }
    if (type.inherits("QQuickWindow")) {
      return DataType.Pointer.WINDOW;
    }
    return type.inherits(ObjectType.COMPONENT)
        ? DataType.Pointer.COMPONENT
        : DataType.Pointer.OBJECT;
  }

  /** Why {@link #of} gives less than the true type, if it does. */
  static QmlType.@Nullable Unresolved shortfall(QmlType type) {
    if (type instanceof QmlType.Sequence sequence) {
      return shortfall(sequence.element());
    }
    ObjectType provided =
        type instanceof QmlType.Instance object
            ? object.type().providedBase()
            : type instanceof QmlType.Opaque value ? value.members().providedBase() : null;
    if (provided instanceof NativeType || (provided != null && isOwnValue(provided))) {
      return null;
    }
    if (type instanceof QmlType.Opaque opaque) {
      return new QmlType.Unresolved(
          false,
          Code.UNKNOWN_TYPE,
          "has the type " + opaque.members().name() + ", which has no C++ counterpart here");
    }
    if (type instanceof QmlType.Instance instance && instance.type().providedBase() != null) {
      return objectOf(instance.type()) instanceof DataType.Declared
          ? null
          : new QmlType.Unresolved(
              true,
              Code.UNKNOWN_TYPE,
              "is a " + instance.type().name() + ", whose class another module generates");
    }
    if (type instanceof QmlType.Instance instance && !instance.type().isComplete()) {
      return new QmlType.Unresolved(
          true,
          Code.UNKNOWN_TYPE,
          "is a " + instance.type().name() + ", whose base type is unknown",
          instance.type().missingBase());
    }
    return type instanceof QmlType.Unresolved unresolved ? unresolved : null;
  }

  /** Whether a property of this type can be given a model or a backend. */
  public static boolean acceptsAnyObject(@Nullable QmlType type) {
    return type == BasicType.VAR
        || (type instanceof QmlType.Instance instance
            && Set.of("QObject", "QAbstractItemModel").contains(instance.type().name()));
  }

  /** The one type that holds values of both. */
  public static DataType merge(DataType first, DataType second) {
    if (first.equals(second)) {
      return first;
    }
    return Set.of(first, second).equals(Set.of(INT, REAL)) ? REAL : DataType.VAR;
  }
}

package org.qml2cpp.types;

import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The type of an object: a C++ class, or an object declaration that extends another type. */
public abstract sealed class ObjectType permits NativeType, DeclaredType {
  /** The C++ class that QML calls {@code Component}. */
  public static final String COMPONENT = "QQmlComponent";

  /**
   * Its name in QML, or that of its class. One of the project's C++ classes has only a key here.
   */
  public abstract String name();

  /** The name for messages. */
  public String label() {
    return name();
  }

  /** The type that it extends; null at the top, or where that type is unknown. */
  public abstract @Nullable ObjectType base();

  /** The properties that this type adds to its base. */
  public abstract List<Property> ownProperties();

  public abstract List<Signature> ownSignals();

  public abstract List<Signature> ownMethods();

  abstract @Nullable Property ownProperty(String name);

  abstract boolean ownsMember(String name);

  boolean ownsMemberInEveryQt(String name) {
    return ownsMember(name);
  }

  abstract boolean ownsFinalProperty(String name);

  abstract String ownDefaultProperty();

  /** Whether the chain of bases is known to its end, so that a missing member is truly missing. */
  public boolean isComplete() {
    ObjectType base = base();
    return base != null && base.isComplete();
  }

  /** The type name at which the chain of bases ends, if a QML file names a type that is unknown. */
  public QmlType.@Nullable Missing missingBase() {
    ObjectType last = this;
    for (ObjectType base = base(); base != null; base = base.base()) {
      last = base;
    }
    return last instanceof DeclaredType declared
            && !declared.isCircular()
            && !declared.unit().isBroken()
        ? new QmlType.Missing(declared.unit(), declared.object().typeName())
        : null;
  }

  public @Nullable Property property(String name) {
    for (ObjectType type = this; type != null; type = type.base()) {
      Property property = type.ownProperty(name);
      if (property != null) {
        return property;
      }
    }
    return null;
  }

  public @Nullable Signature signal(String name) {
    for (ObjectType type = this; type != null; type = type.base()) {
      for (Signature signal : type.ownsMember(name) ? type.ownSignals() : List.<Signature>of()) {
        if (signal.name().equals(name)) {
          return signal;
        }
      }
    }
    return null;
  }

  /** Whether a bare name in a script finds a property, method or signal on such an object. */
  public boolean hasMember(String name) {
    return hasMember(name, ObjectType::ownsMember);
  }

  /** The same, without the members that some of the project's versions of Qt lack. */
  public boolean hasMemberInEveryQt(String name) {
    return hasMember(name, ObjectType::ownsMemberInEveryQt);
  }

  /** Whether the nearest type with a member of this name forbids declaring it again. */
  public boolean hasFinalProperty(String name) {
    ObjectType type = this;
    while (type != null && !type.ownsMember(name)) {
      type = type.base();
    }
    return type != null && type.ownsFinalProperty(name);
  }

  private boolean hasMember(String name, BiPredicate<ObjectType, String> owns) {
    String changed =
        name.endsWith("Changed") ? name.substring(0, name.length() - "Changed".length()) : name;
    for (ObjectType type = this; type != null; type = type.base()) {
      if (owns.test(type, name) || (changed.length() < name.length() && owns.test(type, changed))) {
        return true;
      }
    }
    return false;
  }

  /** The property that takes child objects, or an empty string. */
  public String defaultProperty() {
    for (ObjectType type = this; type != null; type = type.base()) {
      if (!type.ownDefaultProperty().isEmpty()) {
        return type.ownDefaultProperty();
      }
    }
    return "";
  }

  /** Whether it is a class of the project's C++, whose members are known exactly. */
  public boolean isProvided() {
    return this instanceof DeclaredType type
        ? type == type.unit().root() && type.unit().isDeclaration()
        : ((NativeType) this).existing() != null;
  }

  /** Whether it is such a class, and its name means its one object. */
  public boolean isProvidedSingleton() {
    ExistingClass existing = this instanceof NativeType type ? type.existing() : null;
    return existing != null
        ? existing.isSingleton()
        : isProvided() && ((DeclaredType) this).unit().isSingleton();
  }

  /** The nearest such class that it is or extends. */
  public @Nullable ObjectType providedBase() {
    ObjectType type = this;
    while (type != null && !type.isProvided()) {
      type = type.base();
    }
    return type;
  }

  public @Nullable Signature method(String name) {
    for (ObjectType type = this; type != null; type = type.base()) {
      for (Signature method : type.ownsMember(name) ? type.ownMethods() : List.<Signature>of()) {
        if (method.name().equals(name)) {
          return method;
        }
      }
    }
    return null;
  }

  /** Whether another type is among its bases. */
  public boolean derivesFrom(ObjectType other) {
    ObjectType base = base();
    return base != null && (base == other || base.derivesFrom(other));
  }

  /** Whether it is or extends the C++ class of this name. */
  public boolean inherits(String className) {
    for (ObjectType type = this; type != null; type = type.base()) {
      if (type instanceof NativeType && type.name().equals(className)) {
        return true;
      }
    }
    return false;
  }
}

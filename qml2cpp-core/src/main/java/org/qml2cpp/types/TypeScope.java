package org.qml2cpp.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Script;

/** What the names of types, and of grouped and attached properties, mean in one file. */
public final class TypeScope {
  private final QmlFile file;
  private final Modules modules;
  private final Map<String, Optional<ObjectType>> named = new HashMap<>();
  private final Map<String, String> differences = new HashMap<>();
  private @Nullable List<Diagnostic> versionDependent;

  TypeScope(QmlFile file, Modules modules) {
    this.file = file;
    this.modules = modules;
  }

  /**
   * The object type that a name such as {@code Item}, {@code T.Button} or {@code Page.Row} means.
   */
  public @Nullable ObjectType objectType(String name) {
    Optional<ObjectType> type = named.get(name);
    if (type == null) {
      type = Optional.ofNullable(findObjectType(name));
      named.put(name, type);
      if (type.orElse(null) instanceof DeclaredType declared) {
        file.lookups.add(declared.unit());
      }
    }
    return type.orElse(null);
  }

  private @Nullable ObjectType findObjectType(String name) {
    int dot = name.lastIndexOf('.');
    String last = name.substring(dot + 1);
    if (dot < 0) {
      return file.inlineComponents.containsKey(name)
          ? file.inlineComponents.get(name)
          : find("", name);
    }
    String owner = name.substring(0, dot);
    if (file.imports().qualifiers.contains(owner)) {
      return find(owner, last);
    }
    boolean plausible = owner.indexOf('.') == owner.lastIndexOf('.');
    return plausible && objectType(owner) instanceof DeclaredType outer
        ? outer.unit().inlineComponents.get(last)
        : null;
  }

  /** A file that creates what the C++ does not let it create means a namesake that is unknown. */
  private @Nullable ObjectType find(String qualifier, String name) {
    Imports.Meaning meaning = file.imports().find(qualifier, name, file.root());
    String written = qualifier.isEmpty() ? name : qualifier + "." + name;
    meaning.difference().ifPresent(text -> differences.put(written, text));
    ObjectType type = meaning.type();
    ExistingClass existing = type instanceof NativeType own ? own.existing() : null;
    boolean isHidden =
        existing != null
            && !existing.isCreatable()
            && (!file.unknownImports(qualifier).isEmpty() || existing.hasFileNamed(name))
            && creates(written);
    return isHidden ? null : type;
  }

  private boolean creates(String typeName) {
    return file.objects().stream().anyMatch(each -> each.object().typeName().equals(typeName));
  }

  /**
   * A warning for each type name of the file's objects and members that means another type on
   * another version of Qt.
   */
  public List<Diagnostic> versionDependentNames() {
    if (versionDependent == null) {
      versionDependent = findVersionDependentNames();
    }
    return versionDependent;
  }

  /** Whether a name is a type's, though which type's may depend on the version of Qt. */
  public boolean isTypeName(String name) {
    return objectType(name) != null || differences.containsKey(name);
  }

  /** Whether a type name means another type on another version of Qt. */
  public boolean dependsOnVersion(String name) {
    objectType(name);
    return differences.containsKey(name);
  }

  /**
   * Those of some names that mean Qt Quick's own type of that name here, on every version of Qt.
   */
  public Set<String> ofQtQuickAmong(Set<String> names) {
    Set<String> found = new TreeSet<>();
    for (String name : names) {
      if (objectType(name) instanceof NativeType type
          && type.existing() == null
          && type.exportedAs().startsWith("QtQuick")
          && type.exportedAs().endsWith("/" + name)
          && !dependsOnVersion(name)) {
        found.add(name);
      }
    }
    return found;
  }

  private List<Diagnostic> findVersionDependentNames() {
    List<Diagnostic> warnings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (DeclaredType object : file.objects()) {
      for (String written : object.object().typeNames()) {
        String name = elementOf(written);
        if (seen.add(name)
            && !name.isEmpty()
            && BasicType.named(name) == null
            && dependsOnVersion(name)) {
          Position place = file.at(object.object().offset());
          if (!place.disables(Code.VERSION_DEPENDENT_NAME)) {
            warnings.add(
                Diagnostic.of(
                    Code.VERSION_DEPENDENT_NAME,
                    place,
                    "'" + name + "' is " + differences.get(name),
                    "set the parameter qtVersion, or import one of the two with 'as'"));
          }
        }
      }
    }
    return warnings;
  }

  /** The type that a declaration's type name means. No name is {@code var}. */
  public QmlType type(String name) {
    String element = elementOf(name);
    if (!element.equals(name)) {
      return new QmlType.Sequence(type(element));
    }
    BasicType basic = name.isEmpty() || name.equals("list") ? BasicType.VAR : BasicType.named(name);
    if (basic != null) {
      return name.equals("list") ? new QmlType.Sequence(basic) : basic;
    }
    ObjectType object = objectType(name);
    boolean upperCase =
        Character.isUpperCase(
            name.codePointAt(Math.min(name.lastIndexOf('.') + 1, name.length() - 1)));
    DeclaredType value = valueType(name);
    if (value != null) {
      return new QmlType.Opaque(value);
    } else if (object != null) {
      return upperCase ? new QmlType.Instance(object) : new QmlType.Opaque(object);
    }
    String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    if (name.equals("enumeration")
        || owner.equals("Qt")
        || (!owner.isEmpty() && objectType(owner) != null)) {
      return BasicType.INT; // an enum
    }
    boolean isObject = upperCase && (owner.isEmpty() || file.imports().qualifiers.contains(owner));
    return new QmlType.Unresolved(
        isObject,
        Code.UNKNOWN_TYPE,
        "has the unknown type " + name,
        new QmlType.Missing(file, name));
  }

  /**
   * The declared value type that a name means. Declarations write {@code Progress}, as the file is
   * named, and the engine knows it as {@code progress}.
   */
  public @Nullable DeclaredType valueType(String name) {
    int start = name.lastIndexOf('.') + 1;
    if (start == name.length() || BasicType.named(name) != null) {
      return null;
    }
    String ofFile =
        name.substring(0, start)
            + Character.toUpperCase(name.charAt(start))
            + name.substring(start + 1);
    return objectType(ofFile) instanceof DeclaredType type
            && type.isProvided()
            && type.unit().isValueDeclaration()
        ? type
        : null;
  }

  public static String elementOf(String type) {
    return type.startsWith("list<") && type.endsWith(">")
        ? type.substring("list<".length(), type.length() - 1)
        : type;
  }

  /** Resolves the types of a signal's or function's declaration. */
  public Signature signature(String name, List<Script.Variable> parameters, String result) {
    List<Signature.Parameter> resolved = new ArrayList<>();
    for (Script.Variable parameter : parameters) {
      resolved.add(new Signature.Parameter(parameter.name(), type(parameter.type())));
    }
    return new Signature(name, resolved, type(result));
  }

  /** The type that lists the members of a value or object, such as a font's pixelSize. */
  public @Nullable ObjectType membersOf(QmlType type) {
    if (type instanceof QmlType.Instance instance) {
      return instance.type();
    }
    if (type instanceof QmlType.Opaque opaque) {
      return opaque.members();
    }
    boolean compound =
        type instanceof BasicType basic
            && basic.compareTo(BasicType.COLOR) >= 0
            && basic != BasicType.VAR;
    return compound ? modules.qtClass(((BasicType) type).qtClass()) : null;
  }

  /** The type of a possibly dotted property, such as {@code font.pixelSize}, if it is known. */
  public @Nullable QmlType typeAt(ObjectType owner, String dotted) {
    ObjectType holder = holderOf(owner, dotted);
    Property property =
        holder == null ? null : holder.property(dotted.substring(dotted.lastIndexOf('.') + 1));
    return property == null ? null : property.type();
  }

  /** The type that has the last name of a binding: a group's, an attached type's, or the owner. */
  public @Nullable ObjectType holderOf(ObjectType owner, String dotted) {
    int dot = dotted.lastIndexOf('.');
    if (dot < 0) {
      return owner;
    }
    String group = dotted.substring(0, dot);
    if (group.isEmpty() || !Character.isUpperCase(group.charAt(group.lastIndexOf('.') + 1))) {
      QmlType type = typeAt(owner, group);
      return type == null ? null : membersOf(type);
    }
    ObjectType attaching = objectType(group);
    for (ObjectType type = attaching; type != null; type = type.base()) {
      ObjectType attached =
          type instanceof NativeType described ? described.ownAttachedType() : null;
      if (attached != null) {
        return attached;
      }
    }
    return attaching;
  }
}

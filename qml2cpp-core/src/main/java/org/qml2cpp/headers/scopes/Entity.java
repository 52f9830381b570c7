package org.qml2cpp.headers.scopes;

import java.util.Optional;
import org.qml2cpp.headers.syntax.NativeClass;

/**
 * Something that a name means.
 *
 * @param owner the class or namespace that declares it; for a scope, the scope itself
 */
public record Entity(Kind kind, Type.Own owner, String name) {
  /** The sorts of thing. */
  public enum Kind {
    SCOPE,
    /** A class that is declared, and defined outside the project. */
    FOREIGN,
    ALIAS,
    ENUM,
    KEY,
    VARIABLE,
    FUNCTION
  }

  public boolean isType() {
    return kind.compareTo(Kind.ENUM) <= 0;
  }

  /** What a class or one file's part of a namespace declares under a name, apart from classes. */
  static Optional<Entity> declaredIn(Type.Own owner, String name, boolean isType) {
    NativeClass scope = owner.type();
    Kind kind = null;
    if (scope.enums.containsKey(name) || scope.flags.containsKey(name)) {
      kind = Kind.ENUM;
    } else if (scope.aliases.containsKey(name)) {
      kind = Kind.ALIAS;
    } else if (!isType && scope.variables.containsKey(name)) {
      kind = Kind.VARIABLE;
    } else if (!isType && !scope.methodsNamed(name).isEmpty()) {
      kind = Kind.FUNCTION;
    } else if (!isType && scope.enums.values().stream().anyMatch(keys -> keys.contains(name))) {
      kind = Kind.KEY;
    } else if (scope.forwardDeclared.contains(name)) {
      kind = Kind.FOREIGN;
    }
    return Optional.ofNullable(kind).map(found -> new Entity(found, owner, name));
  }

  /** Whether two are one member. Each file has its own part of a namespace. */
  public boolean isSame(Entity other) {
    NativeClass scope = owner.type();
    return kind == other.kind
        && name.equals(other.name)
        && (scope == other.owner.type()
            || (scope.isNamespace && scope.name.equals(other.owner.name())));
  }
}

package org.qml2cpp.symbols;

/** What the name of a type gives a script, as in {@code Player.Playing} or {@code Store.total}. */
final class TypeNames {
  private TypeNames() {}

  static TypeSymbol of(TypeSymbol type) {
    TypeSymbol owner = type.cppClass().orElse(type);
    return owner.side(
        owner.label,
        TypeSymbol.Kind.TYPE_NAME,
        (name, definition) -> define(type, name, definition));
  }

  private static void define(TypeSymbol type, TypeSymbol name, Definition into) {
    boolean isSingleton = type.creation() == TypeSymbol.Creation.SINGLETON;
    into.creation = type.creation();
    into.standsFor = isSingleton ? type : null;
    for (TypeSymbol layer : type.withBases()) {
      Definition own = layer.definition();
      own.enums.forEach(
          enumeration ->
              addKeys(enumeration, layer.origin == TypeSymbol.Origin.QML ? layer : name, into));
      own.keysOfQt.forEach(key -> into.add(new MemberSymbol.Constant(key, name, TypeRef.ANY)));
      own.unregisteredKeys.forEach(
          key -> into.hidden.putIfAbsent(key, Lookup.Obstacle.UNREGISTERED_ENUM));
      into.gap = into.gap == null ? own.gap : into.gap;
      into.enumGap = into.enumGap == null ? own.enumGap : into.enumGap;
      into.standsFor = into.standsFor == null ? own.attached.get().orElse(null) : into.standsFor;
    }
  }

  /** Adds an enum's names and keys. The engine looks for a key only if it starts in upper case. */
  static void addKeys(EnumSymbol enumeration, TypeSymbol owner, Definition into) {
    TypeRef value = new TypeRef.Enumerated(enumeration);
    TypeSymbol keys =
        owner.side(
            enumeration.label(),
            TypeSymbol.Kind.ENUM,
            (self, definition) ->
                enumeration
                    .keys()
                    .forEach(key -> definition.add(new MemberSymbol.Constant(key, self, value))));
    into.add(new MemberSymbol.Constant(enumeration.name(), owner, new TypeRef.Named(keys)));
    enumeration
        .aliases()
        .forEach(
            alias -> into.add(new MemberSymbol.Constant(alias, owner, new TypeRef.Named(keys))));
    for (String key : enumeration.keys()) {
      if (Character.isUpperCase(key.charAt(0))) {
        into.add(new MemberSymbol.Constant(key, owner, value));
      } else {
        into.hidden.put(key, Lookup.Obstacle.LOWER_CASE_KEY);
      }
    }
  }

  /** Gives a class an enum, which its objects do not offer. */
  static void addEnum(EnumSymbol enumeration, Definition into) {
    into.enums.add(enumeration);
    into.hidden.put(enumeration.name(), Lookup.Obstacle.KEY_THROUGH_OBJECT);
    enumeration.keys().forEach(key -> into.hidden.put(key, Lookup.Obstacle.KEY_THROUGH_OBJECT));
  }
}

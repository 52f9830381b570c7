package org.qml2cpp.symbols;

import java.util.HashMap;
import java.util.Map;

/**
 * Keeps QML from writing a field of a value in a read-only property. The engine would change a
 * copy, and say nothing.
 */
final class ReadOnlyValues {
  private final BuiltInTypes builtIn;
  private final Map<TypeSymbol, TypeSymbol> made = new HashMap<>();

  ReadOnlyValues(BuiltInTypes builtIn) {
    this.builtIn = builtIn;
  }

  /** The same type, with read-only fields if it is a declared value type. */
  TypeRef of(TypeRef type) {
    return type instanceof TypeRef.Named value && value.type().isValueType()
        ? new TypeRef.Named(made.computeIfAbsent(value.type().whole(), this::sideOf))
        : type;
  }

  private TypeSymbol sideOf(TypeSymbol value) {
    return value.side(
        value.label,
        TypeSymbol.Kind.GADGET,
        (self, into) -> {
          into.base = builtIn.object;
          into.refusesEdits = true;
          for (MemberSymbol member : value.members()) {
            if (member.owner() == value && member instanceof MemberSymbol.Property field) {
              into.add(
                  new MemberSymbol.Property(
                      field.name(), self, of(field.type()), false, field.change()));
            }
          }
        });
  }
}

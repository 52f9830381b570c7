package org.qml2cpp.analysis.solve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;

/** Makes uses of the keys of object literals that stand for the members of something. */
final class Keys {
  private final Cells cells;
  private final Sites sites;
  private final Map<Position, Cell> receivers = new HashMap<>();
  private final Set<List<Object>> given = new HashSet<>();

  Keys(Cells cells, Sites sites) {
    this.cells = cells;
    this.sites = sites;
  }

  /** A key is one use, however many objects it may reach: it is wrong only if none has it. */
  void use(Cell objects, Composite.Key key) {
    receivers
        .computeIfAbsent(
            key.position(),
            position -> {
              Cell all = cells.empty();
              sites.add(
                  Site.of(
                      position,
                      key.name(),
                      ResolvedUse.Action.WRITE,
                      all,
                      () -> List.of(key.operand().get())));
              return all;
            })
        .include(objects);
  }

  /**
   * Gives values to C++ as a type. In <code>{ done: 1 }</code> for a value type, done is a field.
   */
  void giveAs(TypeRef wanted, Cell values) {
    TypeRef element = wanted instanceof TypeRef.ListOf list ? list.element() : wanted;
    if (element instanceof TypeRef.Named named
        && named.type().isValueType()
        && given.add(List.of(wanted, values))) {
      TypeSymbol type = named.type().whole();
      values.on(
          Composite.class,
          made -> {
            if (!made.isArray) {
              made.keys.on(key -> giveField(type, key, made.field(key.name())));
            } else if (wanted instanceof TypeRef.ListOf) {
              giveAs(element, made.elements);
            }
          });
    }
  }

  private void giveField(TypeSymbol type, Composite.Key key, Cell values) {
    use(cells.objectOf(type), key);
    for (MemberSymbol member : type.inherited(key.name())) {
      if (member instanceof MemberSymbol.Property field) {
        giveAs(field.type(), values);
      }
    }
  }
}

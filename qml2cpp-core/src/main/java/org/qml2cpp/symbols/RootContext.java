package org.qml2cpp.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;

/** The names that C++ gives to all QML: context properties, and the members of context objects. */
public final class RootContext {
  private final Map<String, List<TypeRef>> types = new TreeMap<>();
  private final Map<String, Position> positions = new HashMap<>();
  private final List<TypeSymbol> objects = new ArrayList<>();
  private @Nullable Gap gap;

  /** Sets a name, in place of what it was before. */
  public void put(String name, List<TypeRef> possible, Optional<Position> position) {
    types.put(name, possible);
    positions.compute(name, (key, earlier) -> position.orElse(null));
  }

  public void addObject(TypeSymbol object) {
    objects.add(object);
  }

  /** Notes that it may have any name. */
  public void open(Gap why) {
    gap = gap == null ? why : gap;
  }

  /** The context itself, and then its objects. */
  public List<TypeSymbol> symbols() {
    TypeSymbol context =
        new TypeSymbol(
            "the root context",
            TypeSymbol.Kind.CONTEXT,
            TypeSymbol.Origin.CPP,
            (self, into) -> {
              into.gap = gap;
              types.forEach(
                  (name, possible) ->
                      possible.forEach(
                          type ->
                              into.add(
                                  new MemberSymbol.Property(
                                      name,
                                      self,
                                      type,
                                      true,
                                      MemberSymbol.Change.CONSTANT,
                                      Optional.empty(),
                                      Optional.ofNullable(positions.get(name))))));
            });
    return Stream.concat(Stream.of(context), objects.stream()).toList();
  }
}

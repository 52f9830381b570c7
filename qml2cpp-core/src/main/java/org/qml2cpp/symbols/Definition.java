package org.qml2cpp.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Gap;

/** What one type adds to its base. The maker of the type fills it in when it is first needed. */
final class Definition {
  final Map<String, List<MemberSymbol>> members = new LinkedHashMap<>();
  final Map<String, Lookup.Obstacle> hidden = new HashMap<>();
  final List<EnumSymbol> enums = new ArrayList<>();

  /** The keys of the enums that moc does not know. */
  final Set<String> unregisteredKeys = new HashSet<>();

  /** The enums that it has from Qt's classes, and their keys. */
  final Set<String> keysOfQt = new HashSet<>();

  final List<String> required = new ArrayList<>();
  @Nullable TypeSymbol base;

  /** For the name of a type: the singleton or the attached object that answers for it. */
  @Nullable TypeSymbol standsFor;

  /** Why it may have further members. */
  @Nullable Gap gap;

  /** Why it may have further enums. */
  @Nullable Gap enumGap;

  TypeSymbol.Creation creation = TypeSymbol.Creation.BY_QML;

  /** Whether QML can make one, although another registration makes its name a singleton. */
  boolean isCreatable;

  Supplier<Optional<TypeSymbol>> attached = Optional::empty;
  Supplier<Optional<TypeSymbol>> row = Optional::empty;
  Supplier<List<TypeSymbol>> heirs = List::of;

  void add(MemberSymbol member) {
    members.computeIfAbsent(member.name(), key -> new ArrayList<>(1)).add(member);
  }

  /** Adds a property with the signal that is named for it. */
  void addWithSignal(MemberSymbol.Property property) {
    add(property);
    add(
        new MemberSymbol.Method(
            property.name() + "Changed",
            property.owner(),
            true,
            List.of(),
            TypeRef.VOID,
            property.owner().isOfCpp()));
  }

  /** Adds members of which only the names are known. */
  void addNames(Collection<String> names, TypeSymbol owner) {
    names.forEach(
        name ->
            add(
                new MemberSymbol.Property(
                    name, owner, TypeRef.ANY, true, MemberSymbol.Change.SIGNALLED)));
  }
}

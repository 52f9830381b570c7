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
import org.qml2cpp.headers.syntax.NativeClass;

/** What one type adds to its base. The maker of the type fills it in when it is first needed. */
final class Definition {
  final Map<String, List<MemberSymbol>> members = new LinkedHashMap<>();
  final Map<String, Lookup.Obstacle> hidden = new HashMap<>();
  final List<EnumSymbol> enums = new ArrayList<>();

  /** The keys of the enums that moc does not know. */
  final Set<String> unregisteredKeys = new HashSet<>();

  /** The enums that it has from Qt's classes, and their keys. */
  final Set<String> keysOfQt = new HashSet<>();

  /** The methods that a property of the same name hides. */
  final Set<String> hiddenMethods = new HashSet<>(0);

  final List<String> required = new ArrayList<>();

  /** Its declaration, if it is a class of the project's C++. */
  @Nullable NativeClass source;

  /** For one of Qt's, its module and its name in QML; or empty. */
  String exportedAs = "";

  @Nullable TypeSymbol base;

  /** For the name of a type: the singleton or the attached object that answers for it. */
  @Nullable TypeSymbol standsFor;

  /** Why it may have further members. */
  @Nullable Gap gap;

  /** Why it may have further enums. */
  @Nullable Gap enumGap;

  /** For a promise, the type of its result. */
  @Nullable TypeRef settlesWith;

  boolean refusesEdits;

  /** Whether the engine may take another file for it or for its base. */
  boolean hasStandIns;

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

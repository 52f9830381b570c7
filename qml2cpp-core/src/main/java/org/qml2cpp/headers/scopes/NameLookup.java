package org.qml2cpp.headers.scopes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.preprocess.Includes;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.TypeName;

/** Finds what the scopes around a place, their bases and their usings declare under a name. */
final class NameLookup {
  private static final int MAX_BASES = 100;

  /**
   * One search.
   *
   * @param isStrict whether only what the file includes counts. A second search takes any header,
   *     since one may be precompiled or come through a library's.
   */
  private record Search(String name, SourceFile file, boolean isType, boolean isStrict) {}

  private record Key(String scope, SourceFile file) {}

  private final SourceIndex index;
  private final BiFunction<TypeName, Place, Type> types;
  private final Map<Key, List<String>> usings = new HashMap<>();
  private final Map<Type.Own, List<Type>> bases = new HashMap<>();

  NameLookup(SourceIndex index, BiFunction<TypeName, Place, Type> types) {
    this.index = index;
    this.types = types;
  }

  /** A name without a qualifier. */
  List<Entity> find(String name, Place place, boolean isType) {
    List<Entity> found = find(new Search(name, place.file(), isType, true), place);
    return found.isEmpty() ? find(new Search(name, place.file(), isType, false), place) : found;
  }

  private List<Entity> find(Search search, Place place) {
    String scope = place.scope().name();
    while (true) {
      Optional<Type.Own> type =
          scope.equals(place.scope().name())
              ? Optional.of(place.scope()).filter(own -> !own.type().isNamespace)
              : classNamed(scope, place.scope().type().file());
      List<Entity> found =
          type.isPresent()
              ? inClass(type.get(), search.name(), search.isType())
              : inNamespace(scope, search, place);
      if (!found.isEmpty() || scope.isEmpty()) {
        return found;
      }
      scope = scope.substring(0, Math.max(0, scope.lastIndexOf("::")));
    }
  }

  private Optional<Type.Own> classNamed(String name, SourceFile file) {
    List<NativeClass> all = index.named(name);
    return all.isEmpty() || all.get(0).isNamespace
        ? Optional.empty()
        : all.stream()
            .filter(type -> !type.isNamespace && index.includes.sees(file, type.file()))
            .findFirst()
            .map(Type.Own::new);
  }

  /** A name after {@code scope::}; an empty scope is the global one. */
  List<Entity> findIn(Optional<Type.Own> scope, String name, Place place, boolean isType) {
    if (scope.isPresent() && !scope.get().type().isNamespace) {
      return inClass(scope.get(), name, isType);
    }
    String namespace = scope.map(Type::name).orElse("");
    List<Entity> found =
        inNamespace(namespace, new Search(name, place.file(), isType, true), place);
    return found.isEmpty()
        ? inNamespace(namespace, new Search(name, place.file(), isType, false), place)
        : found;
  }

  List<Entity> inClass(Type.Own start, String name, boolean isType) {
    for (Type.Own owner : withBases(start)) {
      NativeClass type = owner.type();
      List<NativeClass> nested = index.named(type.qualified(name));
      if (!nested.isEmpty()) {
        return scopesOf(Includes.nearest(nested, NativeClass::file, type.file()));
      } else if (type.simpleName().equals(name)) {
        return List.of(new Entity(Entity.Kind.SCOPE, owner, name));
      }
      Optional<Entity> member = Entity.declaredIn(owner, name, isType);
      if (member.isPresent()) {
        return List.of(member.get());
      }
    }
    return List.of();
  }

  /** A class, and then all its bases that are the project's. */
  List<Type.Own> withBases(Type.Own start) {
    List<Type.Own> all = new ArrayList<>(List.of(start));
    for (int i = 0; i < all.size() && i < MAX_BASES; i++) {
      for (Type base : basesOf(all.get(i))) {
        if (base instanceof Type.Own own
            && all.stream().noneMatch(known -> known.type() == own.type())) {
          all.add(own);
        }
      }
    }
    return all;
  }

  /** While they are being resolved it has none, as in C++. */
  List<Type> basesOf(Type.Own type) {
    List<Type> known = type.type().bases.isEmpty() ? List.of() : bases.get(type);
    if (known == null) {
      bases.put(type, List.of());
      known = type.type().bases.stream().map(base -> types.apply(base, Place.in(type))).toList();
      bases.put(type, known);
    }
    return known;
  }

  private List<Entity> inNamespace(String namespace, Search search, Place place) {
    List<Entity> found = new ArrayList<>(declaredIn(namespace, search));
    if (found.isEmpty()) {
      List<String> used = new ArrayList<>(usingsOf(namespace, search.file()));
      place.usings().forEach(using -> used.addAll(namespacesFor(using, place.scope().name())));
      for (int i = 0; i < used.size() && i < MAX_BASES; i++) {
        found.addAll(declaredIn(used.get(i), search));
        usingsOf(used.get(i), search.file()).stream()
            .filter(more -> !used.contains(more))
            .forEach(used::add);
      }
    }
    return found;
  }

  private List<String> usingsOf(String namespace, SourceFile file) {
    List<NativeClass> parts = index.withUsings(namespace);
    return parts.isEmpty()
        ? List.of()
        : usings.computeIfAbsent(
            new Key(namespace, file),
            key ->
                parts.stream()
                    .filter(part -> index.includes.sees(file, part.file()))
                    .flatMap(part -> part.usings.stream())
                    .flatMap(using -> namespacesFor(using, namespace).stream())
                    .distinct()
                    .toList());
  }

  /** The namespaces that a using directive may mean, the nearest first. */
  private List<String> namespacesFor(TypeName using, String from) {
    String path = using.path().replaceFirst("^::", "");
    String scope = from;
    while (!scope.isEmpty() && index.named(scope + "::" + path).isEmpty()) {
      scope = scope.substring(0, Math.max(0, scope.lastIndexOf("::")));
    }
    if (!scope.isEmpty() || !index.named(path).isEmpty()) {
      return List.of(scope.isEmpty() ? path : scope + "::" + path);
    }
    // It may be inside a namespace that an earlier directive names.
    return index.withUsings(from).stream()
        .flatMap(part -> part.usings.stream())
        .map(earlier -> earlier.path() + "::" + path)
        .filter(name -> !index.named(name).isEmpty())
        .distinct()
        .toList();
  }

  private List<Entity> declaredIn(String namespace, Search search) {
    String name = namespace.isEmpty() ? search.name() : namespace + "::" + search.name();
    List<NativeClass> defined = index.named(name);
    List<NativeClass> seen =
        defined.isEmpty()
            ? defined
            : defined.stream().filter(type -> isSeen(type, search)).toList();
    if (!seen.isEmpty()) {
      boolean isNamespace = seen.stream().allMatch(type -> type.isNamespace);
      return scopesOf(
          isNamespace
              ? List.of(partForMoc(seen, defined))
              : best(seen.stream().filter(type -> !type.isNamespace).toList(), search.file()));
    }
    List<Entity> found = new ArrayList<>(0);
    for (NativeClass part : index.declaring(name)) {
      if (isSeen(part, search)) {
        Entity.declaredIn(new Type.Own(part), search.name(), search.isType()).ifPresent(found::add);
        if (!found.isEmpty() && found.get(0).kind() == Entity.Kind.FOREIGN) {
          break;
        }
      }
    }
    if (found.isEmpty() || found.get(0).kind() != Entity.Kind.FOREIGN) {
      return search.isStrict()
          ? found
          : Includes.nearest(found, each -> each.owner().type().file(), search.file());
    }
    List<NativeClass> elsewhere =
        defined.stream()
            .filter(
                type ->
                    !type.isNamespace
                        && (index.isHeader(type.file()) || type.kind() != NativeClass.Kind.PLAIN))
            .toList();
    return elsewhere.isEmpty() ? found : scopesOf(best(elsewhere, search.file()));
  }

  private boolean isSeen(NativeClass scope, Search search) {
    return search.isStrict()
        ? index.includes.sees(search.file(), scope.file())
        : index.isHeader(scope.file());
  }

  private static NativeClass partForMoc(List<NativeClass> seen, List<NativeClass> all) {
    return Stream.concat(seen.stream(), all.stream())
        .filter(part -> part.kind() == NativeClass.Kind.NAMESPACE)
        .findFirst()
        .orElse(seen.get(0));
  }

  /**
   * Of the definitions of one name: those of the file itself, or else the nearest, headers first.
   */
  private List<NativeClass> best(List<NativeClass> classes, SourceFile file) {
    List<NativeClass> own = classes.stream().filter(type -> type.file() == file).toList();
    List<NativeClass> shared =
        classes.stream().filter(type -> index.isHeader(type.file())).toList();
    return own.isEmpty()
        ? Includes.nearest(shared.isEmpty() ? classes : shared, NativeClass::file, file)
        : own;
  }

  private static List<Entity> scopesOf(List<NativeClass> scopes) {
    return scopes.stream()
        .map(scope -> new Entity(Entity.Kind.SCOPE, new Type.Own(scope), scope.simpleName()))
        .toList();
  }
}

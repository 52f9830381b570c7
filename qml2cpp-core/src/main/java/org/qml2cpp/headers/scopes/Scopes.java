package org.qml2cpp.headers.scopes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.TypeName;
import org.qml2cpp.io.PortablePaths;

/** Resolves written names to entities and types. */
public final class Scopes {
  /** What one type may take. Aliases and templates can refer to one another without end. */
  private static final int MAX_STEPS = 1_000;

  private static final int MAX_DEPTH = 60;
  private static final int MAX_NESTED_ARGUMENTS = 5;
  private static final Set<String> BUILT_IN =
      Set.of(
          "void",
          "bool",
          "int",
          "double",
          "float",
          "char",
          "QString",
          "QVariant",
          "QObject",
          "QList");
  private static final Set<String> SAME_TYPE =
      Set.of(
          "remove_reference",
          "remove_cv",
          "remove_cvref",
          "remove_const",
          "decay",
          "add_const",
          "type_identity");

  private final SourceIndex index;
  private final NameLookup lookup;
  private final Map<List<NativeClass>, Boolean> alternatives = new HashMap<>();
  private int depth;
  private long steps;
  private long limit;

  Scopes(SourceIndex index) {
    this.index = index;
    this.lookup = new NameLookup(index, this::resolve);
  }

  long steps() {
    return steps;
  }

  public Type resolve(TypeName name, Place place) {
    limit = depth == 0 ? steps + MAX_STEPS : limit;
    if (++steps > limit || depth > MAX_DEPTH) {
      return new Type.Unknown(name.last().name());
    }
    depth++;
    Type type =
        name.parts().size() == 1 && BUILT_IN.contains(name.last().name())
            ? library(name, place)
            : named(name, place);
    depth--;
    for (int i = 0; i < Math.min(name.pointers(), MAX_NESTED_ARGUMENTS); i++) {
      type = new Type.Pointer(type);
    }
    return isNestedDeeperThan(type, MAX_NESTED_ARGUMENTS) ? Type.unknown() : type;
  }

  private static boolean isNestedDeeperThan(Type type, int levels) {
    for (Type argument : type.plain().arguments()) {
      if (levels == 0 || isNestedDeeperThan(argument, levels - 1)) {
        return true;
      }
    }
    return false;
  }

  private Type named(TypeName name, Place place) {
    TypeName.Part last = name.last();
    Type argument = name.parts().size() == 1 ? place.argument(last.name()) : null;
    if (last.operand() != null) {
      return place.types().apply(last.operand());
    } else if (argument != null || name.is("auto")) {
      return requireNonNullElse(argument, Type.unknown());
    }
    Optional<Type> qualifier = qualifierOf(name, place);
    if (qualifier.isPresent() && qualifier.get() instanceof Type.Unknown) {
      return new Type.Unknown(last.name());
    } else if (qualifier.isPresent()
        && last.name().equals("type")
        && isTrait(name.qualifier().last().name())) {
      return qualifier.get();
    } else if (qualifier.isPresent()
        && Set.of("element_type", "value_type").contains(last.name())
        && !(qualifier.get() instanceof Type.Own)) {
      return Family.elementOf(qualifier.get());
    }
    List<Type> types = new ArrayList<>(1);
    for (Entity entity : find(name, qualifier, place, true)) {
      types.addAll(typesOf(entity, name, place));
    }
    return types.isEmpty()
        ? library(name, place)
        : oneOf(types.stream().distinct().toList(), last.name());
  }

  private Optional<Type> qualifierOf(TypeName name, Place place) {
    return name.parts().size() == 1 || name.qualifier().is("")
        ? Optional.empty()
        : Optional.of(resolve(name.qualifier(), place));
  }

  /** The variables, functions, keys or types that a name may mean. */
  public List<Entity> find(TypeName name, Place place) {
    return find(name, qualifierOf(name, place), place, false);
  }

  private List<Entity> find(TypeName name, Optional<Type> qualifier, Place place, boolean isType) {
    String last = name.last().name();
    if (name.parts().size() == 1) {
      return last.isEmpty() ? List.of() : lookup.find(last, place, isType);
    } else if (qualifier.isEmpty() || qualifier.get() instanceof Type.Own) {
      return lookup.findIn(qualifier.map(Type.Own.class::cast), last, place, isType);
    }
    return !isType && qualifier.get() instanceof Type.Enumeration enumeration
        ? List.of(new Entity(Entity.Kind.KEY, new Type.Own(enumeration.owner()), last))
        : List.of();
  }

  /** What a class or one of its bases declares under a name. */
  public Optional<Entity> memberOf(Type.Own owner, String name) {
    return lookup.inClass(owner, name, false).stream().findFirst();
  }

  public List<Type> basesOf(Type.Own type) {
    return lookup.basesOf(type);
  }

  /** A class, and then all its bases that are the project's. */
  public List<Type.Own> withBases(Type.Own type) {
    return lookup.withBases(type);
  }

  private List<Type> argumentsOf(TypeName name, Place place) {
    List<TypeName> written = name.last().arguments();
    return written.isEmpty()
        ? List.of()
        : written.stream().map(argument -> resolve(argument, place)).toList();
  }

  private List<Type> typesOf(Entity entity, TypeName name, Place place) {
    NativeClass owner = entity.owner().type();
    List<Type> arguments = argumentsOf(name, place);
    return switch (entity.kind()) {
      case SCOPE -> List.of(arguments.isEmpty() ? entity.owner() : new Type.Own(owner, arguments));
      case ENUM -> List.of(new Type.Enumeration(owner, entity.name()));
      case ALIAS ->
          requireNonNull(owner.aliases.get(entity.name())).stream()
              .map(
                  alias -> {
                    Map<String, Type> given = new HashMap<>();
                    for (int i = 0; i < alias.templateParameters().size(); i++) {
                      given.put(
                          alias.templateParameters().get(i),
                          i < arguments.size() ? arguments.get(i) : Type.unknown());
                    }
                    Type meant =
                        alias.type().is(entity.name())
                            ? Type.library(entity.name())
                            : resolve(alias.type(), Place.in(entity.owner()).with(given));
                    // "using std::vector" names a template, and takes no arguments itself.
                    return given.isEmpty() && !arguments.isEmpty()
                        ? withArguments(meant, arguments)
                        : meant;
                  })
              .toList();
      default -> List.of(new Type.Library(owner.qualified(entity.name()), arguments));
    };
  }

  private static Type withArguments(Type template, List<Type> arguments) {
    return template instanceof Type.Own own
        ? new Type.Own(own.type(), arguments)
        : template instanceof Type.Library
            ? new Type.Library(template.name(), arguments)
            : template;
  }

  private static boolean isTrait(String name) {
    return SAME_TYPE.contains(name) || name.equals("remove_pointer");
  }

  private Type library(TypeName name, Place place) {
    List<Type> arguments = argumentsOf(name, place);
    String last = name.last().name();
    String trait = last.endsWith("_t") ? last.substring(0, last.length() - "_t".length()) : last;
    if (arguments.size() == 1 && isTrait(trait)) {
      return trait.equals("remove_pointer") && arguments.get(0) instanceof Type.Pointer pointer
          ? pointer.target()
          : arguments.get(0);
    }
    String path = name.path();
    return new Type.Library(path.startsWith("::") ? path.substring(2) : path, arguments);
  }

  /**
   * What a name means that has several meanings. If each platform has its own class, any stands for
   * all. If one meaning extends the others, it has all their members.
   */
  private Type oneOf(List<Type> types, String name) {
    for (Type type : types) {
      if (types.stream()
          .allMatch(
              other ->
                  type.equals(other) || (type instanceof Type.Own own && covers(own, other)))) {
        return type;
      }
    }
    return new Type.Unknown(name);
  }

  private boolean covers(Type.Own type, Type other) {
    return (other instanceof Type.Own own && areAlternatives(type.type(), own.type()))
        || withBases(type).stream().anyMatch(each -> basesOf(each).contains(other));
  }

  /** Whether two classes of one name stand for each other, as those of two platforms do. */
  boolean areAlternatives(NativeClass first, NativeClass second) {
    return first.name.equals(second.name)
        && alternatives.computeIfAbsent(
            List.of(first, second),
            key ->
                (first.isNamespace && second.isNamespace)
                    || (PortablePaths.name(first.file().path())
                            .equals(PortablePaths.name(second.file().path()))
                        && !index.includes.areOfDifferentTargets(first.file(), second.file()))
                    || (index.isHeader(first.file())
                        && index.isHeader(second.file())
                        && index.first.stream()
                            .anyMatch(
                                file ->
                                    index.includes.sees(file.source, first.file())
                                        && index.includes.sees(file.source, second.file()))));
  }
}

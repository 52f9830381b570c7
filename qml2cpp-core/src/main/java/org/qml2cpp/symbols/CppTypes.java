package org.qml2cpp.symbols;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.headers.idioms.Roles;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.headers.values.Origins;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;

/** Says what QML makes of a type of the C++, and of the values that the C++ puts in a variant. */
final class CppTypes {
  private static final int MAX_ROLE_HOPS = 4;
  private static final Pattern OF_QT = Pattern.compile("(Q[A-Z]|Qt).*|[a-z].*");

  private final ExistingTypes cpp;
  private final Function<ObjectType, TypeSymbol> symbols;
  private final Function<String, Optional<TypeSymbol>> declaredClasses;
  private final BuiltInTypes builtIn;
  private final IdentityHashMap<Origin, TypeSymbol> made = new IdentityHashMap<>();

  CppTypes(
      ExistingTypes cpp,
      Function<ObjectType, TypeSymbol> symbols,
      Function<String, Optional<TypeSymbol>> declaredClasses,
      BuiltInTypes builtIn) {
    this.cpp = cpp;
    this.symbols = symbols;
    this.declaredClasses = declaredClasses;
    this.builtIn = builtIn;
  }

  /**
   * Takes the gap for a type that says too little, and the way to what the C++ really gives there.
   */
  TypeRef of(Type type, Gap untyped, Supplier<List<Origin>> given) {
    TypeRef declared = of(type, untyped);
    if (declared instanceof TypeRef.ListOf list
        && list.element() instanceof TypeRef.Opaque element
        && element.gap().equals(untyped)) {
      return new TypeRef.ListOf(
          element.holding(
              () ->
                  of(
                      given.get().stream()
                          .flatMap(
                              origin ->
                                  origin instanceof Origin.Listed listed
                                      ? listed.elements().stream()
                                      : Stream.of(elementOf(origin)))
                          .toList(),
                      untyped)));
    }
    return declared instanceof TypeRef.Opaque opaque && opaque.gap().equals(untyped)
        ? opaque.holding(() -> of(given.get(), untyped))
        : declared;
  }

  /** The same for a property. What it holds of its own setter's argument is told apart. */
  TypeRef ofProperty(
      Type type, NativeClass.Field field, Gap untyped, Supplier<List<Origin>> given) {
    TypeRef declared = of(type, untyped, given);
    if (field.setter().isEmpty()
        || !(declared instanceof TypeRef.Opaque opaque)
        || opaque.contents().isEmpty()) {
      return declared;
    }
    return opaque.holding(
        () -> {
          List<Origin> all = given.get();
          List<Origin> others =
              all.stream()
                  .filter(origin -> !origin.equals(new Origin.Written(field.setter())))
                  .toList();
          Stream<TypeRef> written = Stream.of(new TypeRef.Opaque(untyped, TypeRef.Shape.WRITTEN));
          return others.equals(all)
              ? of(all, untyped)
              : Stream.concat(
                      written, others.isEmpty() ? Stream.empty() : of(others, untyped).stream())
                  .toList();
        });
  }

  private static Origin elementOf(Origin list) {
    return list instanceof Origin.Typed typed
        ? new Origin.Typed(Family.elementOf(typed.type()))
        : list instanceof Origin.Loaded ? list : Origin.UNKNOWN;
  }

  TypeRef of(Type type, Gap untyped) {
    Type held = Family.pointee(type);
    TypeRef.Shape shape =
        type instanceof Type.Pointer && !type.is("char") && !type.is("void")
            ? TypeRef.Shape.OBJECT
            : TypeRef.Shape.ANYTHING;
    BasicType basic = type instanceof Type.Library ? BasicType.named(type.name()) : null;
    if (Family.of(held) == Family.LIST && !(type instanceof Type.Pointer)) {
      return held.is("QJsonArray")
          ? new TypeRef.Opaque(untyped)
          : new TypeRef.ListOf(of(Family.elementOf(held), untyped));
    } else if (basic != null) {
      return TypeRef.of(basic, untyped);
    } else if (held instanceof Type.Own own && cpp.program.isSeenByQml(own.type())) {
      return new TypeRef.Named(symbols.apply(cpp.of(own.type())));
    } else if (held instanceof Type.Enumeration enumeration) {
      return CppEnums.of(enumeration.owner()).stream()
          .filter(
              found -> found.name().equals(held.name()) || found.aliases().contains(held.name()))
          .findFirst()
          .<TypeRef>map(TypeRef.Enumerated::new)
          .orElse(TypeRef.ANY);
    }
    return declaredClasses
        .apply(held.name())
        .<TypeRef>map(TypeRef.Named::new)
        .orElseGet(
            () ->
                new TypeRef.Opaque(
                    gapOf(held, untyped), Origins.isVague(held) ? shape : TypeRef.Shape.ANYTHING));
  }

  /** The members of Qt's own types are not the project's to check. */
  private Gap gapOf(Type type, Gap untyped) {
    Position place = untyped.place();
    if (type instanceof Type.Own own) {
      Optional<Type> base =
          cpp.program.outsideBaseOf(own.type()).filter(Type.Library.class::isInstance);
      return base.filter(found -> !OF_QT.matcher(found.name()).matches())
          .map(found -> Gap.missingClass(found.name(), own.type().position))
          .orElse(untyped);
    } else if (!(type instanceof Type.Library)
        || Family.of(type) != Family.OTHER
        || Origins.isVague(type)
        || place == null) {
      return untyped;
    }
    return !OF_QT.matcher(type.name()).matches() || type.name().matches("[a-z]\\w*::.*")
        ? Gap.missingClass(type.name(), place)
        : cpp.program.isExtended(type) ? untyped : Gap.NOT_CPP;
  }

  /** At least one type. */
  List<TypeRef> of(List<Origin> origins, Gap untyped) {
    List<Origin> all = origins;
    for (int i = 0; i < MAX_ROLE_HOPS; i++) {
      all =
          all.stream()
              .flatMap(
                  origin ->
                      origin instanceof Origin.OfRole role
                          ? Roles.of(role.models(), cpp.glue).heldUnder(role.key()).stream()
                          : Stream.of(origin))
              .distinct()
              .toList();
    }
    return all.isEmpty()
        ? List.of(new TypeRef.Opaque(untyped))
        : all.stream().map(origin -> of(origin, untyped)).distinct().toList();
  }

  private TypeRef of(Origin origin, Gap untyped) {
    if (origin instanceof Origin.Listed list) {
      List<TypeRef> elements = of(list.elements(), untyped);
      return new TypeRef.ListOf(
          elements.size() == 1
              ? elements.get(0)
              : new TypeRef.Opaque(untyped).holding(() -> elements));
    } else if (origin instanceof Origin.Keyed map) {
      return new TypeRef.Opaque(untyped, TypeRef.Shape.MAP)
          .holding(
              () ->
                  List.of(
                      new TypeRef.Named(
                          made.computeIfAbsent(map, key -> mapOf(map, untyped.name())))));
    } else if (origin instanceof Origin.Proxy proxy) {
      return new TypeRef.Named(made.computeIfAbsent(proxy, key -> proxyOf(proxy)));
    } else if (origin instanceof Origin.Loaded loaded) {
      return new TypeRef.Opaque(Gap.runTimeData(untyped.name(), loaded.position()));
    }
    return of(origin instanceof Origin.Typed typed ? typed.type() : Type.unknown(), untyped);
  }

  private TypeSymbol mapOf(Origin.Keyed map, String holder) {
    return new TypeSymbol(
        "the map in " + holder,
        TypeSymbol.Kind.MAP,
        TypeSymbol.Origin.CPP,
        Optional.of(map.position()),
        Optional.empty(),
        (self, into) -> {
          into.base = builtIn.object;
          map.entries()
              .forEach(
                  (key, values) -> {
                    Gap untyped = Gap.untypedValue(holder + "." + key, map.position());
                    into.add(
                        new MemberSymbol.Property(
                            key,
                            self,
                            new TypeRef.Opaque(untyped).holding(() -> of(values, untyped)),
                            true,
                            MemberSymbol.Change.CONSTANT));
                  });
        });
  }

  private TypeSymbol proxyOf(Origin.Proxy proxy) {
    return new TypeSymbol(
        proxy.type().name(),
        TypeSymbol.Kind.OBJECT,
        TypeSymbol.Origin.CPP,
        Optional.of(proxy.position()),
        Optional.empty(),
        (self, into) -> {
          NativeType base = cpp.qtClass(proxy.type().name());
          into.base = base == null ? builtIn.object : symbols.apply(base);
          into.gap = base == null ? Gap.missingClass(self.label, proxy.position()) : null;
          into.row = () -> Optional.of(rowOf(self, () -> Roles.of(proxy.sources(), cpp.glue)));
        });
  }

  /** The rows of a model. */
  TypeSymbol rowOf(TypeSymbol model, Supplier<Roles> found) {
    Position position = model.position.orElseThrow();
    return model.side(
        model.label,
        TypeSymbol.Kind.ROW,
        (self, into) -> {
          Roles roles = found.get();
          into.base = builtIn.row;
          roles
              .byName()
              .forEach(
                  (name, role) -> {
                    Gap untyped =
                        Gap.untypedValue("the role " + model.label + "." + name, position);
                    into.add(
                        new MemberSymbol.Property(
                            name,
                            self,
                            new TypeRef.Opaque(untyped)
                                .holding(() -> of(role.held().get(), untyped)),
                            true,
                            MemberSymbol.Change.SIGNALLED));
                  });
          if (!roles.isWhole()) {
            into.gap =
                roles
                    .outside()
                    .map(base -> Gap.missingClass(base, position))
                    .orElse(
                        new Gap(
                            Reason.UNKNOWN_ROLES,
                            model.label,
                            position,
                            "give the class a roleNames() that lists its roles as literals"));
          }
        });
  }
}

package org.qml2cpp.symbols;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.headers.NativeClass;
import org.qml2cpp.headers.Origin;
import org.qml2cpp.headers.RoleNames;
import org.qml2cpp.headers.TypeText;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.ExistingClass;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/** Defines the symbols of the classes in the project's own C++. */
final class CppSymbols {
  /** Qt's index has no enums, but QML has no use for those of these classes. */
  private static final Pattern WITHOUT_ENUMS = Pattern.compile("QObject|Q\\w+Model");

  private final ExistingTypes cpp;
  private final Function<ObjectType, TypeSymbol> symbols;
  private final Function<String, Optional<TypeSymbol>> declaredClasses;
  private final BuiltInTypes builtIn;

  /** Takes the way to a declared type from the name of its user's class or its generated one. */
  CppSymbols(
      ExistingTypes cpp,
      Function<ObjectType, TypeSymbol> symbols,
      Function<String, Optional<TypeSymbol>> declaredClasses,
      BuiltInTypes builtIn) {
    this.cpp = cpp;
    this.symbols = symbols;
    this.declaredClasses = declaredClasses;
    this.builtIn = builtIn;
  }

  TypeSymbol of(NativeType type) {
    ExistingClass existing = requireNonNull(type.existing());
    NativeClass source = existing.source;
    boolean isGadget =
        source != null
            && cpp.program.lineOf(source).stream()
                .anyMatch(each -> each.kind() == NativeClass.Kind.GADGET);
    return new TypeSymbol(
        type.label(),
        isGadget ? TypeSymbol.Kind.GADGET : TypeSymbol.Kind.OBJECT,
        TypeSymbol.Origin.CPP,
        Optional.of(existing.position),
        Optional.empty(),
        (self, into) -> {
          NativeType base = type.base();
          into.base = base == null ? builtIn.object : symbols.apply(base);
          into.creation =
              existing.isSingleton()
                  ? TypeSymbol.Creation.SINGLETON
                  : existing.isCreatable()
                      ? TypeSymbol.Creation.BY_QML
                      : TypeSymbol.Creation.UNCREATABLE;
          into.isCreatable = existing.isCreatable();
          into.row = () -> rowOf(type, self);
          if (source == null) {
            into.gap = Gap.missingClass(type.label(), existing.position);
          } else {
            addBase(type, source, into);
            addMembers(type, source, self, into);
            into.attached = () -> existing.attached().map(symbols);
            into.heirs = () -> existing.substitutes().stream().map(symbols).toList();
          }
        });
  }

  /** The C++ classes that extend a declared type. */
  List<TypeSymbol> heirsOf(TypeSymbol declared) {
    List<TypeSymbol> heirs = new ArrayList<>();
    for (NativeClass type : cpp.program.classes) {
      List<NativeClass> line = cpp.program.lineOf(type);
      if (declaredClasses.apply(line.get(line.size() - 1).base()).equals(Optional.of(declared))) {
        heirs.add(symbols.apply(cpp.of(type)));
      }
    }
    return heirs;
  }

  private void addBase(NativeType type, NativeClass source, Definition into) {
    NativeType base = type.base();
    if (base == null && !source.base().isEmpty()) {
      Optional<TypeSymbol> declared = declaredClasses.apply(source.base());
      into.base = declared.orElse(builtIn.object);
      into.gap = declared.isPresent() ? null : Gap.missingClass(source.base(), source.position);
    } else if (base != null && base.existing() == null) {
      Gap ofQt =
          new Gap(
              Reason.OPEN_CLASS,
              base.name(),
              source.position,
              "declare what QML uses of it in " + type.label());
      into.gap = base.isComplete() && !base.inherits("QQmlPropertyMap") ? null : ofQt;
      into.enumGap = WITHOUT_ENUMS.matcher(base.name()).matches() ? null : ofQt;
    }
    if (!source.unknownMacro().isEmpty()) {
      into.gap = Gap.missingClass(source.unknownMacro(), source.position);
    }
    if (source.hasForeignEnum()) {
      into.enumGap =
          new Gap(
              Reason.OPEN_CLASS,
              type.label(),
              source.position,
              "declare the enum in the class that has its Q_ENUM");
    }
  }

  private void addMembers(NativeType type, NativeClass source, TypeSymbol self, Definition into) {
    for (NativeClass.Field field : source.properties) {
      Property resolved = requireNonNull(type.property(field.name()));
      TypeRef held = typeOf(field.type(), resolved.type(), source, self.label + "." + field.name());
      boolean isSignalled =
          field.isWatchable() && (field.isWritable() || !field.notifier().isEmpty());
      into.add(
          new MemberSymbol.Property(
              field.name(),
              self,
              held,
              field.isWritable() || field.type().startsWith("QQmlListProperty"),
              isSignalled
                  ? MemberSymbol.Change.SIGNALLED
                  : field.isWatchable()
                      ? MemberSymbol.Change.CONSTANT
                      : MemberSymbol.Change.UNANNOUNCED,
              Optional.of(field.notifier()),
              Optional.empty()));
    }
    Iterator<Signature> signals = type.ownSignals().iterator();
    Iterator<Signature> methods = type.ownMethods().iterator();
    for (NativeClass.Method method : source.methods) {
      if (method.isVisibleToQml()) {
        into.add(
            methodOf(
                method,
                (method.sort() == NativeClass.Sort.SIGNAL ? signals : methods).next(),
                source,
                self));
      } else {
        into.hidden.putIfAbsent(
            method.name(),
            method.isPrivate() ? Lookup.Obstacle.PRIVATE : Lookup.Obstacle.NOT_INVOKABLE);
      }
    }
    source.enums.forEach(
        (name, keys) -> {
          into.unregisteredKeys.add(name);
          into.unregisteredKeys.addAll(keys);
        });
    enumsOf(source).forEach(enumeration -> TypeNames.addEnum(enumeration, into));
    cpp.program.namesakesOf(source).forEach(other -> into.enums.addAll(enumsOf(other)));
  }

  private MemberSymbol.Method methodOf(
      NativeClass.Method method, Signature resolved, NativeClass source, TypeSymbol owner) {
    String label = owner.label + "." + method.name() + "()";
    List<MemberSymbol.Parameter> parameters = new ArrayList<>();
    boolean isExact = true;
    for (NativeClass.Parameter each : method.parameters()) {
      QmlType type = resolved.parameters().get(parameters.size()).type();
      parameters.add(
          new MemberSymbol.Parameter(
              each.name(), typeOf(each.type(), type, source, label), each.hasDefault()));
      isExact &= !each.type().startsWith("QQmlV4Function");
    }
    TypeRef result =
        isExact ? typeOf(method.result(), resolved.result(), source, label) : TypeRef.ANY;
    return new MemberSymbol.Method(
        method.name(),
        owner,
        method.sort() == NativeClass.Sort.SIGNAL,
        parameters,
        result,
        isExact);
  }

  private static List<EnumSymbol> enumsOf(NativeClass type) {
    List<EnumSymbol> enums = new ArrayList<>();
    Map<String, List<String>> registered = type.registeredEnums();
    registered.forEach(
        (name, keys) -> {
          if (type.enums.containsKey(name)) {
            enums.add(new EnumSymbol(type.simpleName(), name, type.flagsOf(name), keys));
          }
        });
    return enums;
  }

  /** Takes the type as it is written, what QML's types make of that, and the member's label. */
  private TypeRef typeOf(String text, QmlType resolved, NativeClass in, String member) {
    if (resolved instanceof QmlType.Sequence list) {
      return new TypeRef.ListOf(typeOf(TypeText.argument(text), list.element(), in, member));
    } else if (resolved instanceof QmlType.Instance object && object.type().isProvided()) {
      return new TypeRef.Named(symbols.apply(object.type()));
    } else if (resolved instanceof BasicType basic && basic != BasicType.VAR) {
      return TypeRef.of(basic, Gap.untypedValue(member, in.position));
    }
    String name = TypeText.outer(text);
    Optional<TypeRef> known =
        enumNamed(name, in)
            .<TypeRef>map(TypeRef.Enumerated::new)
            .or(() -> declaredClasses.apply(name).map(TypeRef.Named::new));
    boolean isLibrarys = resolved instanceof QmlType.Unresolved && !name.matches("Q[A-Z].*");
    return known.orElseGet(
        () ->
            new TypeRef.Opaque(
                isLibrarys
                    ? Gap.missingClass(name, in.position)
                    : Gap.untypedValue(member, in.position),
                resolved instanceof QmlType.Instance
                    ? TypeRef.Shape.OBJECT
                    : TypeRef.Shape.ANYTHING));
  }

  private Optional<EnumSymbol> enumNamed(String text, NativeClass in) {
    String name = TypeText.lastName(text);
    Optional<NativeClass> owner =
        name.equals(text)
            ? Optional.of(in)
            : cpp.program.find(
                text.substring(0, Math.max(0, text.length() - name.length() - 2)), in);
    return owner.stream()
        .flatMap(type -> cpp.program.lineOf(type).stream())
        .flatMap(type -> enumsOf(type).stream())
        .filter(found -> found.name().equals(name) || found.aliases().contains(name))
        .findFirst();
  }

  private Optional<TypeSymbol> rowOf(NativeType type, TypeSymbol model) {
    Optional<TypeSymbol> declared =
        model.withBases().stream()
            .filter(base -> base.origin == TypeSymbol.Origin.DECLARED)
            .findFirst();
    if (declared.isPresent()) {
      return declared.get().row();
    } else if (type.isComplete() && !type.inherits("QAbstractItemModel")) {
      return Optional.empty();
    }
    ExistingClass existing = requireNonNull(type.existing());
    return Optional.of(
        model.side(
            model.label,
            TypeSymbol.Kind.ROW,
            (self, into) -> {
              into.base = builtIn.row;
              List<RoleNames> all = new ArrayList<>(List.of(existing.roles()));
              existing
                  .substitutes()
                  .forEach(other -> all.add(requireNonNull(other.existing()).roles()));
              for (String name :
                  all.stream().flatMap(roles -> roles.names().stream()).distinct().toList()) {
                TypeRef held =
                    new TypeRef.Opaque(
                        Gap.untypedValue(
                            "the role " + model.label + "." + name, existing.position));
                into.add(
                    new MemberSymbol.Property(
                        name, self, held, true, MemberSymbol.Change.SIGNALLED));
              }
              if (!all.stream().allMatch(RoleNames::isWhole)) {
                into.gap =
                    new Gap(
                        Reason.UNKNOWN_ROLES,
                        model.label,
                        existing.position,
                        "give the class a roleNames() that lists its roles as literals");
              }
            }));
  }

  /** The types that an expression of the C++ may have; the gap stands for what is not known. */
  List<TypeRef> typesOf(Origin origin, Gap gap) {
    if (origin instanceof Origin.OneOf some) {
      return some.types().stream()
          .flatMap(type -> typesOf(new Origin.Own(type), gap).stream())
          .toList();
    } else if (origin instanceof Origin.Several list) {
      return typesOf(new Origin.Own(list.type()), gap).stream()
          .<TypeRef>map(TypeRef.ListOf::new)
          .toList();
    } else if (origin instanceof Origin.Own own) {
      TypeSymbol type = symbols.apply(cpp.of(own.type()));
      return List.of(
          cpp.isSeenByQml(own.type()) ? new TypeRef.Named(type) : new TypeRef.Opaque(gap));
    }
    String name = origin instanceof Origin.Foreign foreign ? foreign.type() : "";
    BasicType basic = BasicType.named(name);
    if (basic != null && basic.compareTo(BasicType.VAR) < 0) {
      return List.of(new TypeRef.Basic(basic));
    }
    return List.of(
        declaredClasses
            .apply(name)
            .<TypeRef>map(TypeRef.Named::new)
            .orElse(new TypeRef.Opaque(gap)));
  }
}

package org.qml2cpp.symbols;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.headers.idioms.Roles;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.Parameter;
import org.qml2cpp.headers.syntax.TypeName;
import org.qml2cpp.headers.values.Found;
import org.qml2cpp.headers.values.Values;
import org.qml2cpp.types.ExistingClass;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;

/** Defines the symbols of the classes in the project's own C++. */
final class CppSymbols {
  final CppTypes types;
  private final ExistingTypes cpp;
  private final Values values;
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
    this.values = cpp.glue.values;
    this.symbols = symbols;
    this.declaredClasses = declaredClasses;
    this.builtIn = builtIn;
    this.types = new CppTypes(cpp, symbols, declaredClasses, builtIn);
  }

  TypeSymbol of(NativeType type) {
    ExistingClass existing = requireNonNull(type.existing());
    NativeClass source = existing.source;
    return new TypeSymbol(
        type.label(),
        existing.isGadget() ? TypeSymbol.Kind.GADGET : TypeSymbol.Kind.OBJECT,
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
          into.attached = () -> existing.attached().map(symbols);
          if (source == null) {
            into.gap = Gap.missingClass(type.label(), existing.position);
          } else {
            into.source = source;
            addBase(type, source, into);
            addMembers(source, self, into);
            CppEnums.add(source, cpp, into);
            into.heirs = () -> existing.substitutes().stream().map(symbols).toList();
          }
        });
  }

  /** The C++ classes that extend a declared type. */
  List<TypeSymbol> heirsOf(TypeSymbol declared) {
    return subclassesOf(declared).map(symbols).toList();
  }

  /** The rows of a declared type whose base is one of Qt's models, as the user's class has them. */
  TypeSymbol rowOfSubclass(TypeSymbol declared) {
    return types.rowOf(
        declared,
        () ->
            subclassesOf(declared)
                .findFirst()
                .map(type -> requireNonNull(type.existing()).roles())
                .orElse(new Roles(Map.of(), false, Optional.empty())));
  }

  /** The attached object of a declared type, if the user's class has {@code QML_ATTACHED}. */
  Optional<TypeSymbol> attachedOfSubclass(TypeSymbol declared) {
    return subclassesOf(declared)
        .flatMap(type -> requireNonNull(type.existing()).attached().stream())
        .findFirst()
        .map(symbols);
  }

  private Stream<NativeType> subclassesOf(TypeSymbol declared) {
    return cpp.program.classes.stream()
        .filter(
            type ->
                cpp.program
                    .outsideBaseOf(type)
                    .map(Type::name)
                    .flatMap(declaredClasses)
                    .equals(Optional.of(declared)))
        .map(cpp::of);
  }

  private void addBase(NativeType type, NativeClass source, Definition into) {
    NativeType base = type.base();
    Optional<String> written = cpp.baseOf(source).map(Type::name);
    if (base == null && written.isPresent()) {
      Optional<TypeSymbol> declared = declaredClasses.apply(written.get());
      into.base = declared.orElse(builtIn.object);
      into.gap =
          declared.isPresent()
              ? null
              : Gap.missingClass(
                  written.get().isEmpty() ? "the base of " + type.label() : written.get(),
                  source.position);
    } else if (base != null && base.existing() == null) {
      into.gap =
          base.isComplete() && !base.inherits("QQmlPropertyMap")
              ? null
              : new Gap(
                  Reason.OPEN_CLASS,
                  base.name(),
                  source.position,
                  "declare what QML uses of it in " + type.label());
      CppEnums.addOutside(base.name(), source, cpp, into);
    }
    if (!source.unknownPart().isEmpty()) {
      into.gap = Gap.missingClass(source.unknownPart(), source.position);
    }
  }

  private void addMembers(NativeClass source, TypeSymbol self, Definition into) {
    for (NativeClass.Field field : source.properties) {
      TypeRef held =
          types.ofProperty(
              cpp.program.resolve(field.type(), source),
              field,
              Gap.untypedValue(self.label + "." + field.name(), source.position),
              () -> values.origins.of(values.valuesOf(source, field)));
      boolean isSignalled =
          field.isWatchable() && (field.isWritable() || !field.notifier().isEmpty());
      into.add(
          new MemberSymbol.Property(
              field.name(),
              self,
              held,
              field.isWritable() || field.type().is("QQmlListProperty"),
              isSignalled
                  ? MemberSymbol.Change.SIGNALLED
                  : field.isWatchable()
                      ? MemberSymbol.Change.CONSTANT
                      : MemberSymbol.Change.UNANNOUNCED,
              Optional.of(field.notifier()),
              Optional.empty()));
    }
    for (NativeClass.Method method : source.methods) {
      if (method.isVisibleToQml()
          && method.sort() != NativeClass.Sort.SIGNAL
          && source.properties.stream().anyMatch(field -> field.name().equals(method.name()))) {
        into.hiddenMethods.add(method.name());
      } else if (method.isVisibleToQml()) {
        into.add(methodOf(method, source, self));
      } else {
        into.hidden.putIfAbsent(
            method.name(),
            method.isPrivate() ? Lookup.Obstacle.PRIVATE : Lookup.Obstacle.NOT_INVOKABLE);
      }
    }
  }

  private MemberSymbol.Method methodOf(
      NativeClass.Method method, NativeClass source, TypeSymbol owner) {
    String label = owner.label + "." + method.name() + "()";
    boolean isSignal = method.sort() == NativeClass.Sort.SIGNAL;
    List<MemberSymbol.Parameter> parameters = new ArrayList<>();
    boolean isExact = true;
    for (Parameter each : method.parameters()) {
      int index = parameters.size();
      TypeRef type =
          typeOf(
              each.type(),
              source,
              label,
              () -> isSignal ? values.argumentsOf(source, method.name(), index) : Found.UNKNOWN);
      parameters.add(new MemberSymbol.Parameter(each.name(), type, each.hasDefault()));
      isExact &= !each.type().path().startsWith("QQmlV4Function");
    }
    TypeRef result =
        isExact
            ? typeOf(method.result(), source, label, () -> values.resultsOf(source, method.name()))
            : TypeRef.ANY;
    return new MemberSymbol.Method(method.name(), owner, isSignal, parameters, result, isExact);
  }

  private TypeRef typeOf(TypeName written, NativeClass in, String member, Supplier<Found> given) {
    return types.of(
        cpp.program.resolve(written, in),
        Gap.untypedValue(member, in.position),
        () -> values.origins.of(given.get()));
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
    return Optional.of(types.rowOf(model, requireNonNull(type.existing())::roles));
  }
}

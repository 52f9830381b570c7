package org.qml2cpp.symbols;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qml2cpp.analysis.declared.TypeDeclaration;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.model.BaseClass;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.DeclaredFunction;
import org.qml2cpp.model.DeclaredProperty;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.ObjectType;

/** Defines the symbols of the files with {@code @CppType}. */
final class DeclaredSymbols {
  private final Function<ObjectType, TypeSymbol> symbols;
  private final Function<DataType.Declared, Optional<TypeSymbol>> declared;
  private final ExistingTypes existing;
  private final CppSymbols cpp;
  private final BuiltInTypes builtIn;
  private final GeneratedSymbols generated;
  private final Map<TypeSymbol, TypeSymbol> views = new HashMap<>();

  DeclaredSymbols(
      Function<ObjectType, TypeSymbol> symbols,
      Function<DataType.Declared, Optional<TypeSymbol>> declared,
      ExistingTypes existing,
      CppSymbols cpp,
      BuiltInTypes builtIn) {
    this.symbols = symbols;
    this.declared = declared;
    this.existing = existing;
    this.cpp = cpp;
    this.builtIn = builtIn;
    this.generated = new GeneratedSymbols(this::classOf, builtIn);
  }

  TypeSymbol of(DeclaredType root) {
    return new TypeSymbol(
        root.name(),
        root.unit().isValueDeclaration() ? TypeSymbol.Kind.GADGET : TypeSymbol.Kind.OBJECT,
        TypeSymbol.Origin.DECLARED,
        Optional.of(root.unit().at(root.object().offset())),
        Optional.of(root),
        // What is wrong with a declaration is reported where it is generated.
        (self, into) ->
            define(root, TypeDeclaration.read(root.unit(), new Diagnostics()), self, into));
  }

  private Optional<TypeSymbol> classOf(DataType type) {
    if (type instanceof DataType.Declared object) {
      return declared.apply(object);
    } else if (type instanceof DataType.Value value) {
      return declared.apply(value.struct());
    } else if (type instanceof DataType.View view) {
      return declared.apply(view.model()).map(model -> views.computeIfAbsent(model, this::viewOf));
    }
    return type instanceof DataType.HandWritten own
        ? existing.named(own.className()).map(symbols)
        : Optional.empty();
  }

  private void define(DeclaredType root, DeclaredClass type, TypeSymbol self, Definition into) {
    into.base = builtIn.object;
    into.attached = () -> cpp.attachedOfSubclass(self);
    Stream.concat(type.memberTypes().stream(), type.base().map(BaseClass::type).stream())
        .map(DataType::elementOf)
        .filter(DataType.HandWritten.class::isInstance)
        .forEach(named -> classOf(named).ifPresent(TypeSymbol::markAsPartOfDeclaration));
    type.properties().forEach(property -> addProperty(property, type, self, into));
    for (Enumeration own : type.enums()) {
      TypeNames.addEnum(
          new EnumSymbol(
              self.label,
              own.name().qml(),
              own.flags().stream().toList(),
              own.keys().stream().map(Enumeration.Key::name).toList()),
          into);
    }
    type.signals().forEach(each -> into.add(generated.methodOf(each, true, self, type.position())));
    type.functions().stream()
        .filter(function -> !function.overrides())
        .forEach(function -> into.add(methodOf(function, self, type.position())));
    generated.addRows(type.items(), self, type.position(), into);
    if (type.items() == null && !type.isValue()) {
      addBase(root, type, self, into);
    }
    into.creation =
        switch (type.creation()) {
          case SINGLETON -> TypeSymbol.Creation.SINGLETON;
          case BY_QML -> TypeSymbol.Creation.BY_QML;
          case BY_CPP, VALUE -> TypeSymbol.Creation.UNCREATABLE;
        };
  }

  private void addProperty(
      DeclaredProperty property, DeclaredClass type, TypeSymbol self, Definition into) {
    boolean notifies = property.notifies() && !type.isValue();
    MemberSymbol.Property member =
        generated.propertyOf(
            property.attribute(),
            notifies ? MemberSymbol.Change.SIGNALLED : MemberSymbol.Change.CONSTANT,
            self,
            type.position());

    if (notifies) {
      into.addWithSignal(member);
    } else {
      into.add(member);
    }
    if (property.attribute().required()) {
      into.required.add(property.qmlName());
    }
  }

  private MemberSymbol.Method methodOf(
      DeclaredFunction function, TypeSymbol owner, Position position) {
    MemberSymbol.Method plain = generated.methodOf(function.operation(), false, owner, position);
    if (!function.isAsync()) {
      return plain;
    }
    TypeSymbol promise =
        owner.side(
            "the promise of " + owner.label + "." + plain.name() + "()",
            TypeSymbol.Kind.PROMISE,
            (self, into) -> {
              into.base = builtIn.object;
              into.settlesWith = plain.result();
              Stream.of("then", "catch")
                  .forEach(
                      name ->
                          into.add(
                              new MemberSymbol.Method(
                                  name, self, false, List.of(), TypeRef.ANY, false)));
            });
    return new MemberSymbol.Method(
        plain.name(), owner, false, plain.parameters(), new TypeRef.Named(promise), true);
  }

  /** It has the rows of its model and the members of any model, but not those that one declares. */
  private TypeSymbol viewOf(TypeSymbol model) {
    return model.side(
        "the view of " + model.label,
        TypeSymbol.Kind.OBJECT,
        (self, into) -> {
          into.base = builtIn.object;
          into.row = model::row;
          into.refusesEdits = model.row().filter(TypeSymbol::refusesEdits).isPresent();
          BuiltIns.addToModel(self, into);
        });
  }

  private void addBase(DeclaredType root, DeclaredClass type, TypeSymbol self, Definition into) {
    ObjectType base = root.base();
    String name = root.unit().declarationKey("base");
    if (type.base().isEmpty() || base == null) {
      boolean isPlain = name.isEmpty() && base != null && base.name().equals("QObject");
      into.gap =
          isPlain
              ? null
              : Gap.missingClass(name.isEmpty() ? root.object().typeName() : name, type.position());
      return;
    }
    TypeSymbol inherited = symbols.apply(base);
    into.base = inherited;

    if (base.isProvided()) {
      into.row = inherited::row;
      return;
    }
    existing.qtClasses.keysOf(name).ifPresent(into.keysOfQt::addAll);
    if (base.inherits("QQmlPropertyMap") || !base.isComplete()) {
      into.gap =
          new Gap(
              Reason.OPEN_CLASS,
              name,
              type.position(),
              "declare what QML uses of it in " + self.label);
    } else if (base.inherits("QAbstractItemModel")) {
      into.row = () -> Optional.of(cpp.rowOfSubclass(self));
    }
  }
}

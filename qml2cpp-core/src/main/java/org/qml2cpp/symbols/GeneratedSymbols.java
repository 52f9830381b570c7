package org.qml2cpp.symbols;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.TypeDeclaration;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Role;
import org.qml2cpp.types.DeclaredType;

/** Defines the symbols of the classes that qml2cpp generates, from their model. */
public final class GeneratedSymbols {
  private final Function<DataType.Declared, Optional<TypeSymbol>> declared;
  private final BuiltInTypes builtIn;

  GeneratedSymbols(
      Function<DataType.Declared, Optional<TypeSymbol>> declared, BuiltInTypes builtIn) {
    this.declared = declared;
    this.builtIn = builtIn;
  }

  /** For a wrapper's classes, which hold declared types as plain objects. */
  public GeneratedSymbols() {
    this(type -> Optional.empty(), new BuiltInTypes());
  }

  /** The symbol of a wrapper's backend or model; the label is its name in the QML. */
  public TypeSymbol of(ProvidedClass type, String label) {
    return new TypeSymbol(
        label,
        TypeSymbol.Kind.OBJECT,
        TypeSymbol.Origin.INFERRED,
        (self, into) -> {
          type.members()
              .properties()
              .forEach(
                  property ->
                      into.addWithSignal(
                          propertyOf(
                              property, MemberSymbol.Change.SIGNALLED, self, type.position())));
          addOperations(type.members(), self, type.position(), into);
          addRows(type.items(), self, type.position(), into);
        });
  }

  /** The symbol of a file with {@code @CppType}. */
  TypeSymbol of(DeclaredType root) {
    Position position = root.unit().at(root.object().offset());
    return new TypeSymbol(
        root.name(),
        TypeSymbol.Kind.OBJECT,
        TypeSymbol.Origin.DECLARED,
        Optional.of(position),
        Optional.of(root),
        // What is wrong with a declaration is reported where it is generated.
        (self, into) -> define(TypeDeclaration.read(root.unit(), new Diagnostics()), self, into));
  }

  private void define(DeclaredClass type, TypeSymbol self, Definition into) {
    for (DeclaredClass.Stored stored : type.properties()) {
      if (stored.child().isPresent()) {
        into.add(
            propertyOf(stored.attribute(), MemberSymbol.Change.CONSTANT, self, type.position()));
      } else {
        into.addWithSignal(
            propertyOf(stored.attribute(), MemberSymbol.Change.SIGNALLED, self, type.position()));
      }
      if (stored.attribute().required()) {
        into.required.add(stored.attribute().name().qml());
      }
    }
    for (Enumeration own : type.enums()) {
      TypeNames.addEnum(
          new EnumSymbol(
              self.label,
              own.name().qml(),
              List.of(),
              own.keys().stream().map(Enumeration.Key::name).toList()),
          into);
    }
    addOperations(type.members(), self, type.position(), into);
    addRows(type.items(), self, type.position(), into);
    into.creation =
        switch (type.creation()) {
          case SINGLETON -> TypeSymbol.Creation.SINGLETON;
          case BY_QML -> TypeSymbol.Creation.BY_QML;
          case BY_CPP -> TypeSymbol.Creation.UNCREATABLE;
        };
  }

  private MemberSymbol.Property propertyOf(
      Attribute property, MemberSymbol.Change change, TypeSymbol owner, Position position) {
    String name = property.name().qml();
    return new MemberSymbol.Property(
        name,
        owner,
        typeOf(property.type(), Gap.untypedValue(owner.label + "." + name, position)),
        property.settable(),
        change);
  }

  private void addOperations(Members members, TypeSymbol self, Position position, Definition into) {
    members.signals().forEach(signal -> into.add(methodOf(signal, true, self, position)));
    members.functions().forEach(function -> into.add(methodOf(function, false, self, position)));
    into.base = builtIn.object;
  }

  private MemberSymbol.Method methodOf(
      Operation operation, boolean isSignal, TypeSymbol owner, Position position) {
    Gap gap = Gap.untypedValue(owner.label + "." + operation.name().qml() + "()", position);
    List<MemberSymbol.Parameter> parameters =
        operation.parameters().stream()
            .map(
                each ->
                    new MemberSymbol.Parameter(
                        each.name(), typeOf(each.type(), gap), each.optional()))
            .toList();
    return new MemberSymbol.Method(
        operation.name().qml(), owner, isSignal, parameters, typeOf(operation.result(), gap), true);
  }

  private void addRows(
      @Nullable ItemModel items, TypeSymbol model, Position position, Definition into) {
    if (items == null) {
      return;
    }
    BuiltIns.addToModel(model, into);
    TypeSymbol row =
        model.side(
            model.label,
            TypeSymbol.Kind.ROW,
            (self, roles) -> {
              for (Role role : items.roles()) {
                roles.add(
                    propertyOf(
                        Attribute.of(role.name(), role.type(), true),
                        MemberSymbol.Change.SIGNALLED,
                        self,
                        position));
              }
              for (String name :
                  items.kind() == ItemModel.Kind.LIST ? Set.<String>of() : ViewNames.COLUMN_ROLES) {
                if (items.role(name).isEmpty()) {
                  roles.addNames(List.of(name), self);
                }
              }
              roles.base = builtIn.row;
            });
    into.row = () -> Optional.of(row);
  }

  /** The type of one of a wrapper's values. */
  public static TypeRef typeOf(DataType type) {
    return typeOf(type, Gap.NOT_CPP, object -> Optional.empty());
  }

  private TypeRef typeOf(DataType type, Gap gap) {
    return typeOf(type, gap, declared);
  }

  /** Takes the gap for a type that says nothing of its values. */
  private static TypeRef typeOf(
      DataType type, Gap gap, Function<DataType.Declared, Optional<TypeSymbol>> declared) {
    if (type instanceof DataType.Basic basic) {
      return TypeRef.of(basic.type(), gap);
    } else if (type instanceof DataType.ListOf list) {
      return new TypeRef.ListOf(typeOf(list.element(), gap, declared));
    } else if (type instanceof DataType.Enumerated value) {
      return new TypeRef.Enumerated(
          new EnumSymbol(value.owner().name(), value.name(), List.of(), List.of()));
    } else if (type instanceof DataType.Declared object) {
      return declared
          .apply(object)
          .<TypeRef>map(TypeRef.Named::new)
          .orElse(new TypeRef.Opaque(gap, TypeRef.Shape.OBJECT));
    }
    return new TypeRef.Opaque(
        gap, type instanceof DataType.Pointer ? TypeRef.Shape.OBJECT : TypeRef.Shape.ANYTHING);
  }
}

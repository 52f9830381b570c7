package org.qml2cpp.symbols;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Role;

/**
 * Defines the symbols of a wrapper's classes, and the members that declared types share with them.
 */
public final class GeneratedSymbols {
  private final Function<DataType, Optional<TypeSymbol>> classes;
  private final BuiltInTypes builtIn;
  private final ReadOnlyValues readOnly;

  GeneratedSymbols(Function<DataType, Optional<TypeSymbol>> classes, BuiltInTypes builtIn) {
    this.classes = classes;
    this.builtIn = builtIn;
    this.readOnly = new ReadOnlyValues(builtIn);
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

  MemberSymbol.Property propertyOf(
      Attribute property, MemberSymbol.Change change, TypeSymbol owner, Position position) {
    String name = property.name().qml();
    TypeRef type = typeOf(property.type(), Gap.untypedValue(owner.label + "." + name, position));
    return new MemberSymbol.Property(
        name, owner, property.settable() ? type : readOnly.of(type), property.settable(), change);
  }

  private void addOperations(Members members, TypeSymbol self, Position position, Definition into) {
    members.signals().forEach(signal -> into.add(methodOf(signal, true, self, position)));
    members.functions().forEach(function -> into.add(methodOf(function, false, self, position)));
    into.base = builtIn.object;
  }

  MemberSymbol.Method methodOf(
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

  void addRows(@Nullable ItemModel items, TypeSymbol model, Position position, Definition into) {
    if (items == null) {
      return;
    }
    BuiltIns.addToModel(model, into);
    into.refusesEdits = !items.isEditable();
    TypeSymbol row =
        model.side(
            model.label,
            TypeSymbol.Kind.ROW,
            (self, roles) -> {
              for (Role role : items.roles()) {
                roles.add(
                    propertyOf(
                        Attribute.of(role.name(), role.type(), items.isEditable()),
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
              roles.refusesEdits = !items.isEditable();
            });
    into.row = () -> Optional.of(row);
  }

  /** The type of one of a wrapper's values. */
  public static TypeRef typeOf(DataType type) {
    return typeOf(type, Gap.NOT_CPP, object -> Optional.empty());
  }

  private TypeRef typeOf(DataType type, Gap gap) {
    return typeOf(type, gap, classes);
  }

  /** Takes the gap for a type that says nothing of its values. */
  private static TypeRef typeOf(
      DataType type, Gap gap, Function<DataType, Optional<TypeSymbol>> classes) {
    if (type instanceof DataType.Basic basic) {
      return TypeRef.of(basic.type(), gap);
    } else if (type instanceof DataType.ListOf list) {
      return new TypeRef.ListOf(typeOf(list.element(), gap, classes));
    } else if (type instanceof DataType.Enumerated value) {
      return new TypeRef.Enumerated(
          new EnumSymbol(value.owner().name(), value.name(), List.of(), List.of()));
    } else if (type instanceof DataType.Flags flags) {
      return typeOf(flags.keys(), gap, classes);
    }
    return classes
        .apply(type)
        .<TypeRef>map(TypeRef.Named::new)
        .orElse(
            new TypeRef.Opaque(
                gap, DataType.isObject(type) ? TypeRef.Shape.OBJECT : TypeRef.Shape.ANYTHING));
  }
}

package org.qml2cpp.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/** The symbols of one project. Each is made once, when it is first asked for, on one thread. */
public final class Symbols {
  public final BuiltInTypes builtIn = new BuiltInTypes();
  private final Map<ObjectType, TypeSymbol> known = new HashMap<>();
  private final Map<String, List<QmlFile>> components = new HashMap<>();
  private final QmlSymbols qml =
      new QmlSymbols(this::of, name -> components.getOrDefault(name, List.of()), builtIn);
  private final DeclaredSymbols generated;
  private final CppSymbols cpp;
  private final IdentityHashMap<MemberSymbol.Method, TypeSymbol> parameters =
      new IdentityHashMap<>();

  /** For a component or a C++ class, the objects of the QML that extend it by some member. */
  private final Map<ObjectType, List<DeclaredType>> extensions = new HashMap<>();

  private final Map<String, DeclaredType> declaredBySource = new HashMap<>();
  private final Map<String, DeclaredType> declaredByClassName = new HashMap<>();

  public Symbols(List<QmlFile> files, ExistingTypes existing) {
    cpp = new CppSymbols(existing, this::of, this::declaredClass, builtIn);
    generated = new DeclaredSymbols(this::of, this::declared, existing, cpp, builtIn);
    for (QmlFile file : files) {
      if (file.isDeclaration()) {
        DataType.Declared type = DataTypes.declaredBy(file);
        declaredBySource.put(type.source(), file.root());
        declaredByClassName.putIfAbsent(
            type.chosenName().isEmpty() ? type.name() : type.chosenName(), file.root());
      } else {
        components.computeIfAbsent(file.root().name(), key -> new ArrayList<>()).add(file);
        file.objects().forEach(this::addExtension);
      }
    }
    // Defining a declared type marks the hand-written classes that it names.
    files.stream().filter(QmlFile::isDeclaration).forEach(file -> of(file.root()).definition());
  }

  private void addExtension(DeclaredType object) {
    if (object.declaresMembers()) {
      for (ObjectType base = object.base();
          base instanceof DeclaredType || (base != null && base.isProvided());
          base = base.base()) {
        extensions.computeIfAbsent(base, key -> new ArrayList<>()).add(object);
      }
    }
  }

  public TypeSymbol of(ObjectType type) {
    TypeSymbol symbol = known.get(type);
    if (symbol == null) {
      symbol = make(type);
      known.put(type, symbol);
    }
    return symbol;
  }

  private TypeSymbol make(ObjectType type) {
    TypeSymbol symbol;
    if (type instanceof NativeType described) {
      symbol = described.isProvided() ? cpp.of(described) : qml.of(described);
    } else {
      symbol = type.isProvided() ? generated.of((DeclaredType) type) : qml.of((DeclaredType) type);
    }
    symbol.addHeirs(
        () -> {
          List<TypeSymbol> heirs = new ArrayList<>();
          extensions.getOrDefault(type, List.of()).forEach(object -> heirs.add(of(object)));
          heirs.addAll(
              symbol.origin == TypeSymbol.Origin.DECLARED ? cpp.heirsOf(symbol) : List.of());
          return heirs;
        });
    return symbol;
  }

  /** The parameters of a signal, as the names that its handler sees. */
  public TypeSymbol parametersOf(MemberSymbol.Method signal) {
    return parameters.computeIfAbsent(
        signal,
        key ->
            signal
                .owner()
                .side(
                    signal.name(),
                    TypeSymbol.Kind.PARAMETERS,
                    (self, into) -> {
                      into.addNames(
                          signal.parameters().stream().map(MemberSymbol.Parameter::name).toList(),
                          self);
                    }));
  }

  /** The type of something that QML declares. */
  public TypeRef typeOf(QmlType type) {
    return qml.typeOf(type);
  }

  /** The types that an expression of the C++ may have; the gap stands for what is not known. */
  public List<TypeRef> typesOf(List<Origin> origins, Gap gap) {
    return cpp.types.of(origins, gap);
  }

  private Optional<TypeSymbol> declared(DataType.Declared type) {
    return Optional.<ObjectType>ofNullable(declaredBySource.get(type.source())).map(this::of);
  }

  private Optional<TypeSymbol> declaredClass(String cppName) {
    String name = cppName.substring(cppName.lastIndexOf(':') + 1);
    DeclaredType type =
        declaredByClassName.get(
            name.endsWith("Generated")
                ? name.substring(0, name.length() - "Generated".length())
                : name);
    return Optional.<ObjectType>ofNullable(type).map(this::of);
  }
}

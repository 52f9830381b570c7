package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.qml2cpp.model.BaseClass;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.types.BasicType;

/** Plans the user's subclass of a declared type. */
final class DeclaredScaffold {
  /** What QQuickPaintedItem leaves to its subclass. */
  private static final CppOperation PAINT =
      new CppOperation(
          new Text("paint"),
          "paint",
          List.of(
              new CppOperation.Parameter(
                  new Text("painter"),
                  "painter",
                  new CppType("QPainter*", true, List.of()),
                  false,
                  "")),
          CppType.of(BasicType.VOID),
          false);

  private DeclaredScaffold() {}

  /**
   * Plans it.
   *
   * @param mayInclude whether its header can include those of other types, and so can write {@code
   *     Net::State} for {@code NetGeneratedEnums::State}
   */
  static ScaffoldView of(
      DeclaredClass declared, DeclaredClassView view, Naming naming, boolean mayInclude) {
    Map<String, CppType> spellings = new HashMap<>();
    for (DataType type : declared.memberTypes()) {
      DataType keys = type instanceof DataType.Flags flags ? flags.keys() : type;
      if (keys instanceof DataType.Enumerated enumerated) {
        DataType.Declared owner = enumerated.owner();
        boolean isInherited =
            declared.ancestors().stream().anyMatch(base -> base.type().equals(owner));
        if (isInherited
            || (mayInclude
                && !declared.circular().contains(owner)
                && !owner.equals(declared.type()))) {
          CppClass user = naming.declared(owner);
          String plain = CppType.of(type, naming).name();
          spellings.put(
              plain,
              new CppType(
                  user.qualified() + plain.substring(plain.lastIndexOf("::")),
                  true,
                  isInherited ? List.of() : List.of(user.include())));
        }
      }
    }
    List<CppOperation> overrides = new ArrayList<>();
    view.pureVirtuals()
        .forEach(each -> overrides.add(each.respelled(type -> respelled(type, spellings))));
    List<String> includes = new ArrayList<>(view.later());
    includes.remove(view.user().include());
    if (declared.base().filter(BaseClass::needsPaint).isPresent()) {
      overrides.add(PAINT);
      includes.add("<QPainter>");
    }
    Set<String> headers = new TreeSet<>();
    spellings.values().forEach(type -> headers.addAll(type.includes()));
    headers.retainAll(new Includes().addOperations(overrides).sorted());
    return new ScaffoldView(
        "type",
        view.source(),
        view.user(),
        view.exported(),
        overrides,
        includes,
        List.copyOf(headers),
        switch (declared.base().map(BaseClass::parentType).orElse(BaseClass.ParentType.OBJECT)) {
          case OBJECT -> "QObject";
          case ITEM -> "QQuickItem";
          case WINDOW -> "QWindow";
        });
  }

  private static CppType respelled(CppType type, Map<String, CppType> spellings) {
    return spellings.entrySet().stream()
        .filter(each -> type.name().equals("QFuture<" + each.getKey() + ">"))
        .map(each -> CppType.futureOf(each.getValue()))
        .findFirst()
        .orElse(spellings.getOrDefault(type.name(), type));
  }
}

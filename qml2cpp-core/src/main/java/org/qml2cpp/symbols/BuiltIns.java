package org.qml2cpp.symbols;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.script.Globals;

/** The members that every generated backend or model has from its base class. */
public final class BuiltIns {

  /** ListModel's methods and QAbstractItemModel's. A parameter's name says what it takes. */
  private static final Map<String, List<MemberSymbol.Parameter>> METHODS =
      parse(
          """
          get(row)
          append(values)
          insert(row, values)
          set(row, values)
          setProperty(row, name, value)
          remove(row, count?)
          move(from, to, count?)
          clear()
          index(row, column, parent?)
          parent(index)
          sibling(row, column, index)
          hasIndex(row, column, parent?)
          rowCount(parent?)
          columnCount(parent?)
          hasChildren(parent?)
          data(index, role?)
          setData(index, value, role?)
          headerData(section, orientation, role?)
          flags(index)
          match(index, role, value, count?, flags?)
          fetchMore(parent)
          canFetchMore(parent)
          sort(column, order?)
          submit()
          revert()""");

  private static final Set<String> OTHERS =
      Globals.words(
          """
      count countChanged dataChanged headerDataChanged layoutChanged modelReset layoutAboutToBeChanged
      modelAboutToBeReset rowsInserted rowsAboutToBeInserted rowsRemoved rowsAboutToBeRemoved rowsMoved
      rowsAboutToBeMoved""");

  private static final Set<String> CHANGING =
      Globals.words("append insert set setProperty remove move clear setData sort");

  private BuiltIns() {}

  public static boolean has(String name, boolean isModel) {
    return Globals.isOfAnyObject(name)
        || (isModel && (METHODS.containsKey(name) || OTHERS.contains(name)));
  }

  public static boolean isMethodOfModel(String name) {
    return METHODS.containsKey(name);
  }

  /** Whether a method is one that a generated model has from its base class. */
  public static boolean isOfModel(MemberSymbol.Method method) {
    List<MemberSymbol.Parameter> parameters = METHODS.get(method.name());
    return method.owner().origin != TypeSymbol.Origin.CPP
        && method.result().equals(TypeRef.ANY)
        && method.owner().row().isPresent()
        && method.parameters().equals(parameters);
  }

  /** Whether a method is one of those, and changes the rows. */
  public static boolean changesRows(MemberSymbol.Method method) {
    return CHANGING.contains(method.name()) && isOfModel(method);
  }

  /** Adds the members of a model, but for those that its class declares itself. */
  static void addToModel(TypeSymbol model, Definition into) {
    Definition inherited = new Definition();
    METHODS.forEach(
        (name, parameters) ->
            inherited.add(
                new MemberSymbol.Method(name, model, false, parameters, TypeRef.ANY, true)));
    inherited.add(
        new MemberSymbol.Property(
            "count", model, TypeRef.INT, false, MemberSymbol.Change.SIGNALLED));
    OTHERS.stream()
        .filter(name -> !name.equals("count"))
        .forEach(
            name ->
                inherited.add(
                    new MemberSymbol.Method(name, model, true, List.of(), TypeRef.VOID, false)));
    inherited.members.forEach(into.members::putIfAbsent);
  }

  private static Map<String, List<MemberSymbol.Parameter>> parse(String table) {
    Map<String, List<MemberSymbol.Parameter>> methods = new HashMap<>();
    for (String line : table.split("\n", -1)) {
      List<String> words = List.of(line.split("[(), ]+", 0));
      methods.put(words.get(0), words.stream().skip(1).map(BuiltIns::parameter).toList());
    }
    return Map.copyOf(methods);
  }

  private static MemberSymbol.Parameter parameter(String word) {
    String name = word.replace("?", "");
    TypeRef type =
        switch (name) {
          case "values" -> new TypeRef.ListOf(TypeRef.MAP);
          case "name" -> TypeRef.STRING;
          case "index", "parent", "value" -> TypeRef.ANY;
          default -> TypeRef.INT;
        };
    return new MemberSymbol.Parameter(name, type, word.endsWith("?"));
  }
}

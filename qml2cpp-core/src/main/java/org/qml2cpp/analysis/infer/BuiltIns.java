package org.qml2cpp.analysis.infer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.Globals;

/** The members that every generated backend or model has from its base class. */
public final class BuiltIns {
  /** What a parameter of a built-in method takes. */
  public enum Takes {
    NUMBER,
    ROW,
    TEXT,
    ANYTHING
  }

  /**
   * The parameters of a method.
   *
   * @param spelled as the manual writes them
   * @param needed how many have no default
   */
  public record Method(String spelled, int needed, List<Takes> parameters) {}

  /** ListModel's methods and QAbstractItemModel's. A parameter's name says what it takes. */
  private static final Map<String, Method> METHODS =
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

  private BuiltIns() {}

  public static boolean has(String name, boolean isModel) {
    return Globals.isOfAnyObject(name)
        || (isModel && (METHODS.containsKey(name) || OTHERS.contains(name)));
  }

  public static Set<String> namesOfModel() {
    return Stream.concat(METHODS.keySet().stream(), OTHERS.stream()).collect(Collectors.toSet());
  }

  public static @Nullable Method methodOfModel(String name) {
    return METHODS.get(name);
  }

  private static Map<String, Method> parse(String table) {
    Map<String, Method> methods = new HashMap<>();
    for (String line : table.split("\n", -1)) {
      List<String> words = List.of(line.split("[(), ]+", 0));
      List<String> parameters = words.subList(1, words.size());
      int needed = (int) parameters.stream().filter(name -> !name.endsWith("?")).count();
      methods.put(
          words.get(0),
          new Method(line, needed, parameters.stream().map(BuiltIns::takes).toList()));
    }
    return Map.copyOf(methods);
  }

  private static Takes takes(String parameter) {
    return switch (parameter.replace("?", "")) {
      case "values" -> Takes.ROW;
      case "name" -> Takes.TEXT;
      case "index", "parent", "value" -> Takes.ANYTHING;
      default -> Takes.NUMBER;
    };
  }
}

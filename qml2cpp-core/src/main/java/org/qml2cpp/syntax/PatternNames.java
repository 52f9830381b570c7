package org.qml2cpp.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * Collects what a pattern binds. In {@code { a: [b], c = d }} the names are b and c, their paths
 * are a, 0 and c, and the one value is d.
 */
record PatternNames(
    List<String> names,
    List<List<String>> paths,
    Map<String, Integer> keyOffsets,
    List<Script> values) {
  void collect(QmlParser.PatternContext pattern, List<String> path) {
    if (pattern.NAME() != null) {
      add(ScriptBuilder.name(pattern.NAME()), path);
    }
    int position = 0;
    for (ParseTree child : pattern.children) {
      if (child instanceof QmlParser.BindingElementContext element) {
        boolean rest = element.getChild(0) != element.pattern();
        element(element, rest ? path : with(path, Integer.toString(position)));
      } else if (child instanceof QmlParser.PatternPropertyContext property) {
        property(property, path);
      } else if (child.getText().equals(",")) {
        position++;
      }
    }
  }

  private void property(QmlParser.PatternPropertyContext property, List<String> path) {
    if (property.NAME() != null) {
      String name = ScriptBuilder.name(property.NAME());
      keyOffsets.putIfAbsent(name, ScriptBuilder.offsetOf(property.NAME()));
      add(name, property.getChild(0) == property.NAME() ? with(path, name) : path);
      if (property.assignment() != null) {
        values.add(property.assignment().built);
      }
    } else if (property.KEY() != null) {
      String key = ExpressionBuilder.key(property.KEY());
      keyOffsets.putIfAbsent(key, ScriptBuilder.offsetOf(property.KEY()));
      element(property.bindingElement(), with(path, key));
    } else {
      values.add(property.computedKey().assignment().built);
      element(property.bindingElement(), with(path, Script.Variable.COMPUTED));
    }
  }

  private void element(QmlParser.BindingElementContext element, List<String> path) {
    collect(element.pattern(), path);
    if (element.assignment() != null) {
      values.add(element.assignment().built);
    }
  }

  private void add(String name, List<String> path) {
    names.add(name);
    paths.add(path);
  }

  private static List<String> with(List<String> path, String key) {
    List<String> longer = new ArrayList<>(path);
    longer.add(key);
    return List.copyOf(longer);
  }
}

package org.qml2cpp.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.SourceReader;

/** Builds the QML part of the syntax tree from ANTLR's parse tree. */
final class DocumentBuilder {
  private final SourceFile source;
  private final ScriptBuilder scripts = new ScriptBuilder();

  DocumentBuilder(SourceFile source) {
    this.source = source;
  }

  Document document(QmlParser.DocumentContext tree, Map<Integer, String> casts) {
    List<String> pragmas = new ArrayList<>();
    for (QmlParser.PragmaContext pragma : tree.pragma()) {
      pragmas.add(pragma.NAME().getText());
      pragma
          .pragmaValue()
          .forEach(value -> pragmas.add(pragma.NAME().getText() + ": " + value.getText()));
    }
    List<Document.Import> imports = new ArrayList<>();
    for (QmlParser.ImportingContext importing : tree.importing()) {
      imports.add(importOf(importing));
    }
    return new Document(
        source,
        List.copyOf(pragmas),
        List.copyOf(imports),
        object(tree.object(), annotations(tree.annotation())),
        Map.copyOf(casts));
  }

  private static Document.Import importOf(QmlParser.ImportingContext tree) {
    int offset = tree.getStart().getStartIndex();
    boolean quoted = tree.STRING() != null;
    String target =
        quoted
            ? Literals.string(tree.STRING().getText(), offsetOf(tree.STRING()))
            : tree.qualifiedName().getText();
    String version = tree.NUMBER() == null ? "" : tree.NUMBER().getText();
    if (!version.isEmpty() && !isVersion(version)) {
      throw new SyntaxFailure(offsetOf(tree.NUMBER()), "expected a version such as 2.15");
    }
    if (SourceReader.firstUndecodable(target) >= 0) {
      throw new SyntaxFailure(
          Code.INVALID_ENCODING,
          offset,
          "this path is not text in the configured encoding",
          SourceReader.ENCODING_FIX);
    }
    return new Document.Import(
        offset, target, quoted, version, tree.NAME() == null ? "" : name(tree.NAME()));
  }

  private static boolean isVersion(String number) {
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if (c != '.' && (c < '0' || c > '9')) {
        return false;
      }
    }
    return number.length() < 9 && !number.startsWith(".") && !number.endsWith(".");
  }

  private List<QmlObject> annotations(List<QmlParser.AnnotationContext> trees) {
    List<QmlObject> annotations = new ArrayList<>();
    for (QmlParser.AnnotationContext tree : trees) {
      annotations.add(object(tree.object(), List.of()));
    }
    return List.copyOf(annotations);
  }

  private QmlObject object(QmlParser.ObjectContext tree, List<QmlObject> annotations) {
    return object(tree.getStart(), name(tree.qualifiedName()), annotations, tree.body());
  }

  private QmlObject object(
      Token start, String type, List<QmlObject> annotations, QmlParser.BodyContext body) {
    List<Member> members = new ArrayList<>();
    addMembers(body, "", members);
    return new QmlObject(start.getStartIndex(), type, annotations, members);
  }

  private void addMembers(QmlParser.BodyContext body, String group, List<Member> members) {
    for (QmlParser.MemberContext member : body.member()) {
      List<QmlObject> annotations =
          member.getChildCount() == 1 ? List.of() : annotations(member.annotation());
      ParseTree tree = member.getChild(member.getChildCount() - 1);
      if (tree instanceof QmlParser.BindingContext binding) {
        addBinding(binding, group, annotations, members);
      } else if (tree instanceof QmlParser.PropertyContext property) {
        addProperty(property, annotations, members);
      } else {
        members.add(declaration(tree, annotations));
      }
    }
  }

  private Member declaration(ParseTree tree, List<QmlObject> annotations) {
    if (tree instanceof QmlParser.FunctionContext function) {
      return new Member.Method(
          offsetOf(function.NAME()),
          name(function.NAME()),
          annotations,
          scripts.function("", function.functionRest()));
    }
    TerminalNode name = (TerminalNode) tree.getChild(1);
    if (tree instanceof QmlParser.SignalContext signal) {
      return new Member.Signal(offsetOf(name), name(name), annotations, parameters(signal));
    }
    if (tree instanceof QmlParser.EnumerationContext enumeration) {
      return new Member.Enumeration(offsetOf(name), name(name), annotations, keys(enumeration));
    }
    if (tree instanceof QmlParser.ComponentContext component) {
      return new Member.Component(
          offsetOf(name), name(name), annotations, object(component.object(), List.of()));
    }
    return new Member.Required(offsetOf(name), name(name), annotations);
  }

  private void addBinding(
      QmlParser.BindingContext tree,
      String group,
      List<QmlObject> annotations,
      List<Member> members) {
    int offset = tree.getStart().getStartIndex();
    String name = name(tree.qualifiedName(0));
    if (tree.body() == null) {
      members.add(
          value(
              offset,
              (group.isEmpty() ? name : (group + name).intern()),
              annotations,
              tree.objects(),
              tree.script()));
    } else if (tree.ON() == null
        && !Character.isUpperCase(name.codePointAt(name.lastIndexOf('.') + 1))) {
      addMembers(tree.body(), group + name + ".", members);
    } else {
      QmlObject object = object(tree.getStart(), name, annotations, tree.body());
      members.add(
          new Member.Objects(
              offset,
              tree.ON() == null ? "" : Member.Objects.ON,
              List.of(),
              List.of(
                  tree.ON() == null ? object : object.on(group + name(tree.qualifiedName(1))))));
    }
  }

  private void addProperty(
      QmlParser.PropertyContext tree, List<QmlObject> annotations, List<Member> members) {
    TerminalNode declared = tree.NAME() != null ? tree.NAME() : tree.BOUND_NAME();
    int offset = offsetOf(declared);
    String name = name(declared);
    String type = name(tree.type());
    Set<String> modifiers = new HashSet<>();
    for (TerminalNode modifier : tree.MODIFIER()) {
      if (!modifiers.add(modifier.getText())) {
        throw new SyntaxFailure(offsetOf(modifier), "'" + modifier.getText() + "' is given twice");
      }
    }
    Member value =
        tree.COLON() == null ? null : value(offset, name, List.of(), tree.objects(), tree.script());
    boolean alias = type.equals("alias");
    members.add(
        new Member.Property(
            offset,
            name,
            annotations,
            type,
            Set.copyOf(modifiers),
            alias ? aliasTarget(offset, value) : List.of()));
    if (value != null && !alias) {
      members.add(value);
    }
  }

  private static List<String> aliasTarget(int offset, @Nullable Member value) {
    Script script = value instanceof Member.Binding binding ? binding.script() : null;
    if (script instanceof Script.Name id) {
      return List.of(id.text());
    }
    if (script instanceof Script.Chain chain && chain.head() instanceof Script.Name id) {
      List<String> names = new ArrayList<>(List.of(id.text()));
      for (Script.Step step : chain.steps()) {
        if (step instanceof Script.Access access) {
          names.add(access.name());
        }
      }
      if (names.size() > chain.steps().size()) {
        return List.copyOf(names);
      }
    }
    throw new SyntaxFailure(
        offset, "an alias needs a target of the form id, id.property or id.property.property");
  }

  private Member value(
      int offset,
      String name,
      List<QmlObject> annotations,
      QmlParser.@Nullable ObjectsContext tree,
      QmlParser.ScriptContext script) {
    if (tree == null) {
      return new Member.Binding(offset, name, annotations, scripts.statement(script));
    }
    List<QmlObject> objects = new ArrayList<>();
    QmlParser.ValueObjectContext single = tree.valueObject();
    if (single != null) {
      StringBuilder type = new StringBuilder();
      for (int i = 0; i < single.getChildCount() - 1; i++) {
        type.append(name(single.getChild(i)));
      }
      objects.add(object(single.getStart(), type.toString(), List.of(), single.body()));
    }
    for (QmlParser.AnnotatedObjectContext element : tree.annotatedObject()) {
      objects.add(object(element.object(), annotations(element.annotation())));
    }
    return new Member.Objects(offset, name, annotations, List.copyOf(objects));
  }

  private static List<Script.Variable> parameters(QmlParser.SignalContext signal) {
    List<Script.Variable> parameters = new ArrayList<>();
    for (QmlParser.SignalParameterContext tree : signal.signalParameter()) {
      TerminalNode name = tree.NAME() != null ? tree.NAME() : tree.BOUND_NAME();
      parameters.add(
          Script.Variable.named(offsetOf(name), name(name), name(tree.type()), List.of()));
    }
    return List.copyOf(parameters);
  }

  private static List<Member.Enumeration.Key> keys(QmlParser.EnumerationContext enumeration) {
    List<Member.Enumeration.Key> keys = new ArrayList<>();
    double value = -1;
    for (QmlParser.EnumKeyContext key : enumeration.enumKey()) {
      value =
          key.NUMBER() == null
              ? value + 1
              : Literals.number(key.NUMBER().getText()) * (key.MINUS() == null ? 1 : -1);
      keys.add(new Member.Enumeration.Key(offsetOf(key.NAME()), name(key.NAME()), value));
    }
    return List.copyOf(keys);
  }

  private static String name(ParseTree tree) {
    return ScriptBuilder.name(tree);
  }

  private static int offsetOf(TerminalNode node) {
    return node.getSymbol().getStartIndex();
  }
}

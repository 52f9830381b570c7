package org.qml2cpp.headers.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.Node;

/** The definition of a function, or the first value of a variable outside any function. */
public final class Body {
  /** The class or namespace that it is written in. */
  public final NativeClass scope;

  /** Its name as it is written, such as {@code Player::play}. */
  public final TypeName name;

  public final List<Parameter> parameters;
  public final List<String> templateParameters;
  public final boolean isVariable;

  /** A constructor's initialisers and then the braces; or a variable's value. */
  private final List<Node> nodes;

  private @Nullable Set<String> words;
  private @Nullable Routine routine;

  Body(
      NativeClass scope,
      TypeName name,
      List<Parameter> parameters,
      List<String> templateParameters,
      boolean isVariable,
      List<Node> nodes) {
    this.scope = scope;
    this.name = name;
    this.parameters = parameters;
    this.templateParameters = templateParameters;
    this.isVariable = isVariable;
    this.nodes = List.copyOf(nodes); // a view would keep the whole file
  }

  public SourceFile file() {
    return scope.file();
  }

  public String simpleName() {
    return name.last().name();
  }

  /** Its names, and its strings that end in {@code .qml}. */
  public Set<String> words() {
    if (words == null) {
      Set<String> found = new HashSet<>();
      Node.visit(
          nodes,
          token -> {
            if (token.isName()
                || (token.kind() == Node.Kind.STRING && token.text().endsWith(".qml"))) {
              found.add(token.text());
            }
          });
      words = found;
    }
    return words;
  }

  /** It is parsed when it is first needed. */
  public Routine routine() {
    if (routine == null) {
      routine = StatementParser.parse(this, nodes);
    }
    return routine;
  }
}

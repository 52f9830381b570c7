package org.qml2cpp.syntax;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the objects and bindings in a file that only decide how it looks, and in which no pass can
 * find a mistake or a use of C++. All of this is one such object:
 *
 * <pre>
 * Rectangle { width: parent.width / 2; color: "red"; Text { text: qsTr("Open") } }
 * </pre>
 *
 * It goes by a short list of Qt's types and properties. Whatever is not on the list is analysed.
 */
public final class VisualParts {
  /** What a property may be bound to. */
  private enum Value {
    /** Arithmetic on numbers and on the size of the parent. */
    NUMBER,
    WHOLE_NUMBER,
    BOOLEAN,
    COLOUR,
    /** A text, in an object that no script can name. */
    CAPTION,
    PARENT,
    ANCHOR_LINE
  }

  private static final String LAYOUT = "Layout";
  private static final String LINES = "left right top bottom horizontalCenter verticalCenter";
  private static final String MARGINS = "margins leftMargin rightMargin topMargin bottomMargin";
  private static final Set<String> ANCHOR_LINES = Set.of(LINES.split(" ", 0));
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/");

  private static final Map<String, Value> OF_ANY_ITEM =
      joined(
          all("", "x y z width height opacity rotation scale", Value.NUMBER),
          all("", "visible clip enabled", Value.BOOLEAN),
          all("anchors.", MARGINS + " horizontalCenterOffset verticalCenterOffset", Value.NUMBER),
          all("anchors.", "fill centerIn", Value.PARENT),
          all("anchors.", LINES, Value.ANCHOR_LINE),
          all("Layout.", MARGINS + " preferredWidth preferredHeight", Value.NUMBER),
          all("Layout.", "fillWidth fillHeight", Value.BOOLEAN));

  private static final Map<String, Value> OF_TEXT =
      joined(
          Map.of("text", Value.CAPTION, "color", Value.COLOUR),
          Map.of("font.pixelSize", Value.WHOLE_NUMBER, "font.pointSize", Value.NUMBER),
          all("font.", "bold italic", Value.BOOLEAN));

  private static final Map<String, Value> OF_ROWS = Map.of("spacing", Value.NUMBER);

  /** The further properties of each type. All these types take any item as a child. */
  private static final Map<String, Map<String, Value>> OWN_PROPERTIES =
      Map.of(
          "Item", Map.of(),
          "Image", Map.of(),
          "MouseArea", Map.of(),
          "Rectangle",
              joined(
                  all("", "color border.color", Value.COLOUR),
                  all("", "radius border.width", Value.NUMBER)),
          "Text", OF_TEXT,
          "Label", OF_TEXT,
          "Row", OF_ROWS,
          "Column", OF_ROWS,
          "RowLayout", OF_ROWS,
          "ColumnLayout", OF_ROWS);

  private final List<QmlToken> tokens;
  private final Set<String> typesOfQt;
  private final Map<Integer, Integer> indexByOffset = new HashMap<>();
  private final BitSet visual = new BitSet();

  private VisualParts(List<QmlToken> tokens, Set<String> typesOfQt) {
    this.tokens = tokens;
    this.typesOfQt = typesOfQt;
    for (int i = 0; i < tokens.size(); i++) {
      indexByOffset.put(tokens.get(i).getStartIndex(), i);
    }
  }

  /** The type names on the list. They count only in a file where they mean Qt's own types. */
  public static Set<String> typeNames() {
    Set<String> names = new TreeSet<>(OWN_PROPERTIES.keySet());
    names.add(LAYOUT);
    return names;
  }

  /** The properties of one of those types that are on the list. */
  static Set<String> propertiesOf(String type) {
    return joined(OF_ANY_ITEM, OWN_PROPERTIES.getOrDefault(type, Map.of())).keySet();
  }

  /** The indexes of the tokens of those parts. Takes the names that mean Qt's types in the file. */
  static BitSet in(Document document, List<QmlToken> tokens, Set<String> typesOfQt) {
    VisualParts parts = new VisualParts(tokens, typesOfQt);
    parts.search(document.root(), false);
    return parts.visual;
  }

  private static Map<String, Value> all(String group, String names, Value value) {
    Map<String, Value> properties = new HashMap<>();
    for (String name : names.split(" ", 0)) {
      properties.put(group + name, value);
    }
    return properties;
  }

  @SafeVarargs
  private static Map<String, Value> joined(Map<String, Value>... parts) {
    Map<String, Value> properties = new HashMap<>();
    for (Map<String, Value> part : parts) {
      properties.putAll(part);
    }
    return properties;
  }

  private boolean isListed(QmlObject object) {
    return OWN_PROPERTIES.containsKey(object.typeName())
        && typesOfQt.contains(object.typeName())
        && !object.hasAnnotations();
  }

  /** Takes whether the object is a child of one whose type is on the list. */
  private void search(QmlObject object, boolean hasListedParent) {
    boolean isListed = isListed(object);
    // A script may give an object that it can name a parent of C++'s.
    boolean mayUseParent = hasListedParent && object.id().isEmpty() && !has(object, "parent", 1);
    for (Member member : object.members()) {
      if (member instanceof Member.Binding binding) {
        if (isListed && isVisual(binding, object, mayUseParent, false)) {
          mark(binding.offset(), lastOffsetOf(binding.script()));
        }
      } else if (member instanceof Member.Component component) {
        search(component.root(), false);
      } else if (member instanceof Member.Objects children) {
        boolean isPlainChild = isListed && children.name().isEmpty();
        for (QmlObject child : children.objects()) {
          if (isPlainChild && isVisual(child)) {
            mark(child.offset(), tokens.get(indexAt(child.offset()) + 1).getStartIndex());
          } else {
            search(child, isPlainChild);
          }
        }
      }
    }
  }

  private boolean isVisual(QmlObject object) {
    if (!isListed(object)) {
      return false;
    }
    for (Member member : object.members()) {
      boolean isVisual =
          member instanceof Member.Binding binding
              ? isVisual(binding, object, true, true)
              : member instanceof Member.Objects children
                  && children.name().isEmpty()
                  && isVisual(children.objects().get(0));
      if (!isVisual) {
        return false;
      }
    }
    return true;
  }

  private boolean isVisual(
      Member.Binding binding, QmlObject object, boolean mayUseParent, boolean isNameless) {
    String name = binding.name();
    Value value = OWN_PROPERTIES.getOrDefault(object.typeName(), Map.of()).get(name);
    value = value != null ? value : OF_ANY_ITEM.get(name);
    int dot = name.indexOf('.');
    if (value == null
        || has(object, name, 2)
        || (dot > 0 && has(object, name.substring(0, dot), 1))
        || (name.startsWith(LAYOUT) && !typesOfQt.contains(LAYOUT))) {
      return false;
    }
    Script script = binding.script();
    return switch (value) {
      case NUMBER -> isNumber(script, mayUseParent);
      case WHOLE_NUMBER -> is(script, Script.Literal.Kind.INTEGER) && isNumber(script, false);
      case BOOLEAN -> is(script, Script.Literal.Kind.BOOLEAN);
      case COLOUR -> isPlainString(script);
      case CAPTION -> isNameless && isCaption(script);
      case PARENT -> mayUseParent && isParent(script);
      case ANCHOR_LINE -> mayUseParent && ANCHOR_LINES.contains(memberOfParent(script));
    };
  }

  /** Whether an object has at least so many members of a name. */
  private static boolean has(QmlObject object, String name, int count) {
    int found = 0;
    for (Member member : object.members()) {
      found += member.name().equals(name) ? 1 : 0;
    }
    return found >= count;
  }

  private static boolean is(Script script, Script.Literal.Kind kind) {
    return script instanceof Script.Literal literal && literal.kind() == kind;
  }

  private static boolean isNumber(Script script, boolean mayUseParent) {
    if (script instanceof Script.Operation operation) {
      boolean isNumber = ARITHMETIC.containsAll(operation.operators());
      for (Script operand : operation.operands()) {
        isNumber &= isNumber(operand, mayUseParent);
      }
      return isNumber;
    } else if (script instanceof Script.Literal literal) {
      return (is(script, Script.Literal.Kind.INTEGER) || is(script, Script.Literal.Kind.REAL))
          && literal.text().length() < VisualLiterals.LONG_NUMBER;
    }
    String member = memberOfParent(script);
    return mayUseParent && (member.equals("width") || member.equals("height"));
  }

  private static boolean isPlainString(Script script) {
    return script instanceof Script.Literal literal
        && literal.isString()
        && !VisualLiterals.MEANINGFUL_STRING.matcher(literal.text()).matches();
  }

  private static boolean isCaption(Script script) {
    return isPlainString(script)
        || (script instanceof Script.Chain chain
            && chain.head() instanceof Script.Name head
            && head.text().equals("qsTr")
            && chain.steps().size() == 1
            && chain.steps().get(0) instanceof Script.Call call
            && call.arguments().size() == 1
            && isPlainString(call.arguments().get(0)));
  }

  private static boolean isParent(Script script) {
    return script instanceof Script.Name name && name.text().equals("parent");
  }

  /** The name in {@code parent.name}; empty for any other script. */
  private static String memberOfParent(Script script) {
    return script instanceof Script.Chain chain
            && isParent(chain.head())
            && chain.steps().size() == 1
            && chain.steps().get(0) instanceof Script.Access access
        ? access.name()
        : "";
  }

  /** Where the last name or literal of a visual binding's script starts. */
  private static int lastOffsetOf(Script script) {
    if (script instanceof Script.Operation operation) {
      return lastOffsetOf(operation.operands().get(operation.operands().size() - 1));
    } else if (script instanceof Script.Chain chain) {
      return ((Script.Access) chain.steps().get(0)).offset();
    }
    return script instanceof Script.Name name ? name.offset() : ((Script.Literal) script).offset();
  }

  private int indexAt(int offset) {
    return indexByOffset.getOrDefault(offset, -1);
  }

  /** Marks the tokens between two offsets, those that close their brackets, and a semicolon. */
  private void mark(int firstOffset, int lastOffset) {
    int first = indexAt(firstOffset);
    int last = indexAt(lastOffset);
    if (first < 0 || last < 0) {
      return;
    }
    for (int i = first; i <= last; i++) {
      QmlToken token = tokens.get(i);
      if (token.getType() == QmlLexer.AS || token.getType() == QmlLexer.NEW) {
        return; // the tree does not show these
      }
      last = Math.max(last, token.partner);
    }
    visual.set(first, last + (tokens.get(last + 1).getText().equals(";") ? 2 : 1));
  }
}

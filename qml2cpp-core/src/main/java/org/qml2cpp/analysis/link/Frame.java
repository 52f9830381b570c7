package org.qml2cpp.analysis.link;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.scene.NameResolver;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.QmlFile;

/** Where a script stands: in which file, at which object, and inside which JavaScript scopes. */
final class Frame {
  /** The object and the layer at which a script's free names are resolved. */
  record Site(Scene scene, SceneObject object, SceneObject.Layer layer) {}

  /** A variable, with the type that it was declared with, if any. */
  record Local(Cell cell, String type) {}

  final SourceFile source;

  /** The file whose imports give type names their meaning. */
  final QmlFile file;

  /** Null in a library script, which sees no QML. */
  final @Nullable Site site;

  /** What the function around it returns, and whether anything takes that. */
  final Cell result;

  final boolean isResultUsed;

  private final @Nullable Frame outer;
  private final Map<String, Local> locals;

  private Frame(
      SourceFile source,
      QmlFile file,
      @Nullable Site site,
      @Nullable Frame outer,
      Map<String, Local> locals,
      Cell result,
      boolean isResultUsed) {
    this.source = source;
    this.file = file;
    this.site = site;
    this.outer = outer;
    this.locals = locals;
    this.result = result;
    this.isResultUsed = isResultUsed;
  }

  static Frame at(Site site) {
    QmlFile file = site.layer().declaration().unit();
    return ofScript(file.document().source(), file, site);
  }

  static Frame ofScript(SourceFile source, QmlFile file, @Nullable Site site) {
    return new Frame(source, file, site, null, Map.of(), Cell.NOTHING, false);
  }

  Frame inBlock(Map<String, Local> declared) {
    return inFunction(declared, result, isResultUsed);
  }

  Frame inFunction(Map<String, Local> declared, Cell returned, boolean isUsed) {
    return new Frame(source, file, site, this, declared, returned, isUsed);
  }

  @Nullable Local local(String name) {
    for (Frame frame = this; frame != null; frame = frame.outer) {
      Local local = frame.locals.get(name);
      if (local != null) {
        return local;
      }
    }
    return null;
  }

  /** What a name that is no variable means in the QML; null in a library script. */
  @Nullable Use resolve(Script.Name name) {
    if (site == null) {
      return null;
    }
    Member owner = new Member.Binding(name.offset(), "", List.of(), name);
    return NameResolver.resolve(
        new Reference(owner, name, List.of(), Reference.Plain.READ, new IdentityHashMap<>(0)),
        site.object(),
        site.layer());
  }

  Position at(int offset) {
    return source.at(offset);
  }

  /** Where a script starts, as nearly as its tree tells. */
  Position positionOf(Script script) {
    if (script instanceof Script.Name name) {
      return at(name.offset());
    } else if (script instanceof Script.Literal literal) {
      return at(literal.offset());
    } else if (script instanceof Script.Chain chain) {
      return positionOf(chain.head());
    } else if (script instanceof Script.Operation operation) {
      return positionOf(operation.operands().get(0));
    } else if (script instanceof Script.Conditional choice) {
      return positionOf(choice.condition());
    } else if (script instanceof Script.ArrayLiteral array && !array.elements().isEmpty()) {
      return positionOf(array.elements().get(0));
    }
    return at(
        site == null || source != file.document().source()
            ? 0
            : site.layer().declaration().object().offset());
  }
}

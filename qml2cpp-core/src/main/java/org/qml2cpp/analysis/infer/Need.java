package org.qml2cpp.analysis.infer;

import java.util.List;
import java.util.Optional;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.link.DirectFlow;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.model.Name;

/**
 * A context name or a required property, and where its value goes. Here are one of each, and the
 * first reaches a view:
 *
 * <pre>
 * ListView { model: c_rows
 *            required property var store }
 * </pre>
 *
 * @param onViews the model and role annotations along its way
 * @param linkedViews the views that only the linker finds it to reach
 */
record Need(
    Name name,
    boolean required,
    Location place,
    List<Use> directUses,
    DirectFlow flow,
    Trace.Facts facts,
    Optional<Annotation> annotation,
    List<Annotation> onViews,
    List<Trace.Shown> linkedViews) {
  /** A view that only the linker finds makes it a model if that view has an annotation. */
  boolean isModel() {
    return !flow.views().isEmpty() || !onViews.isEmpty();
  }

  Optional<Annotation> model(String key) {
    return onViews.stream()
        .filter(found -> found.kind == Annotation.Kind.MODEL && found.has(key))
        .findFirst();
  }

  boolean says(String key) {
    return annotation.filter(found -> found.has(key)).isPresent();
  }
}

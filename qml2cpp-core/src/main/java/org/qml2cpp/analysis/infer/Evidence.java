package org.qml2cpp.analysis.infer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.scene.PropertyReference;
import org.qml2cpp.analysis.scene.Use;
import org.qml2cpp.model.DataType;

/** What is known about the type of something that QML uses but does not declare. */
final class Evidence {
  /** How much a clue counts. A stronger one silences all weaker ones. */
  enum Weight {
    /** Shown as text, which anything can be. */
    TEXT,
    USE,
    DECLARED,
    ANNOTATED
  }

  private @Nullable Weight weight;
  private DataType type = DataType.VAR;

  void add(Weight clueWeight, DataType clue) {
    if (weight == null || clueWeight.compareTo(weight) > 0) {
      weight = clueWeight;
      type = clue;
    } else if (clueWeight == weight) {
      type = DataTypes.merge(type, clue);
    }
  }

  /** Notes each property that some uses of the value are bound to, whole. */
  void addBindings(List<Use> uses) {
    for (Use use : uses) {
      PropertyReference target = use.boundTo();
      if (target != null) {
        addTarget(target);
      }
    }
  }

  /** Notes that the value is bound, whole, to a property. */
  void addTarget(PropertyReference target) {
    DataType clue = DataTypes.ofValue(target.type());
    if (!clue.equals(DataType.VAR)) {
      add(
          target.property().equals("text") || target.property().endsWith(".text")
              ? Weight.TEXT
              : Weight.USE,
          clue);
    }
  }

  /** Notes that a view uses the value as its model, which makes a declared variant a list too. */
  void refineToList() {
    if (weight == Weight.DECLARED && type.equals(DataType.VAR)) {
      type = DataTypes.LIST;
    } else {
      add(Weight.USE, DataTypes.LIST);
    }
  }

  /** Whether a declaration or an annotation gives the type, so that no use changes it. */
  boolean isStated() {
    return weight == Weight.DECLARED || weight == Weight.ANNOTATED;
  }

  boolean isEmpty() {
    return weight == null;
  }

  DataType type(boolean infer) {
    return infer || isStated() ? type : DataType.VAR;
  }

  /** The type, changed if one of all the uses that the linker found contradicts it. */
  DataType type(boolean infer, Observations seen) {
    return isStated() ? type : seen.correct(type(infer));
  }
}

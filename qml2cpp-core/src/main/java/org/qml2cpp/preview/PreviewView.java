package org.qml2cpp.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.qml2cpp.cpp.Text;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.ProvidedObject;
import org.qml2cpp.model.Wrapper;

/**
 * The input of the preview template: one file in {@code dummydata/}. Qt's tools make the root of
 * each file there a context property of the file's name.
 *
 * @param form "object" for one model or backend; "values" for a directory's plain values; "opener"
 *     for a file that loads one with required properties
 * @param opens for an opener, the URL that it loads
 * @param passes for an opener, the required properties
 */
public record PreviewView(
    String form,
    List<StandIn> objects,
    List<StandIn.Declared> values,
    Text opens,
    List<String> passes) {
  private static final String DIRECTORY = "dummydata/";

  /** Keeps a required property's stand-in clear of the properties that its opener has anyway. */
  private static final String SAMPLE = "sample_";

  /** The views by their files' paths under the source directory. The first use of a name wins. */
  public static Map<String, PreviewView> of(
      List<Wrapper> wrappers, List<ProvidedClass> namedClasses) {
    Map<String, PreviewView> views = new TreeMap<>();
    Map<String, Map<String, StandIn.Declared>> valuesByFile = new TreeMap<>();
    for (Wrapper wrapper : wrappers) {
      int slash = wrapper.source().lastIndexOf('/') + 1;
      String directory = wrapper.source().substring(0, slash) + DIRECTORY;
      List<StandIn> objects = new ArrayList<>();
      for (ProvidedObject service : wrapper.services()) {
        StandIn object =
            StandIn.of(
                (service.required() ? SAMPLE : "") + service.name().qml(),
                service,
                wrapper,
                namedClasses);
        objects.add(object);
        if (!service.required()) {
          views.putIfAbsent(
              directory + object.name() + ".qml",
              new PreviewView("object", List.of(object), List.of(), new Text(""), List.of()));
        }
      }
      List<StandIn.Declared> values =
          wrapper.contextValues().stream()
              .map(value -> StandIn.declared(value.name(), value.type()))
              .toList();
      values.forEach(
          value ->
              valuesByFile
                  .computeIfAbsent(directory + "contextValues.qml", key -> new TreeMap<>())
                  .putIfAbsent(value.name(), value));
      if (wrapper.members().properties().stream().anyMatch(Attribute::required)) {
        String file = wrapper.source().substring(slash);
        views.put(directory + "open/" + file, opener(wrapper, file, objects, values));
      }
    }
    valuesByFile.forEach(
        (path, values) ->
            views.put(
                path,
                new PreviewView(
                    "values", List.of(), List.copyOf(values.values()), new Text(""), List.of())));
    return views;
  }

  private static PreviewView opener(
      Wrapper wrapper, String file, List<StandIn> objects, List<StandIn.Declared> contextValues) {
    List<StandIn.Declared> values = new ArrayList<>(contextValues);
    List<Attribute> required =
        wrapper.members().properties().stream().filter(Attribute::required).toList();
    for (Attribute property : required) {
      Name name = new Name(SAMPLE + property.name().qml(), property.name().stem());
      if (objects.stream().noneMatch(object -> object.name().equals(name.qml()))) {
        values.add(StandIn.declared(name, property.type()));
      }
    }
    return new PreviewView(
        "opener",
        objects,
        values,
        new Text("../../" + PortablePaths.percentEncode(file)),
        required.stream().map(property -> property.name().qml()).toList());
  }
}

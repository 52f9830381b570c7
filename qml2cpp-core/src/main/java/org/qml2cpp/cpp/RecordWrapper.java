package org.qml2cpp.cpp;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows a record to FreeMarker as the values of its methods without parameters. FreeMarker's own
 * wrapper would need the records to be public, and its introspection is slow in a cold JVM.
 */
final class RecordWrapper implements ObjectWrapper {
  private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

  @Override
  public TemplateModel wrap(Object value) {
    if (value instanceof TemplateModel model) {
      return model;
    }
    if (value instanceof String text) {
      return new SimpleScalar(text);
    }
    if (value instanceof Boolean flag) {
      return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    }
    if (value instanceof Number number) {
      return new SimpleNumber(number);
    }
    if (value instanceof List<?> list) {
      return new SimpleSequence(list, this);
    }
    return new RecordModel(
        value, accessors.computeIfAbsent(value.getClass(), RecordWrapper::accessorsOf));
  }

  private static Map<String, Method> accessorsOf(Class<?> type) {
    Map<String, Method> methods = new HashMap<>();
    for (Method method : type.isRecord() ? type.getDeclaredMethods() : new Method[0]) {
      if (method.getParameterCount() == 0 && !Modifier.isPrivate(method.getModifiers())) {
        method.setAccessible(true);
        methods.put(method.getName(), method);
      }
    }
    return methods;
  }

  private final class RecordModel implements TemplateHashModel {
    private final Object record;
    private final Map<String, Method> methods;

    RecordModel(Object record, Map<String, Method> methods) {
      this.record = record;
      this.methods = methods;
    }

    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {
      Method method = methods.get(name);
      try {
        return method == null ? null : wrap(method.invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new TemplateModelException(e);
      }
    }

    @Override
    public boolean isEmpty() {
      return methods.isEmpty();
    }
  }
}

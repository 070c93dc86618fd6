package org.lectern.grader.kind.shared.compare;

import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;

/** Finds the shape of each type that arguments can be generated for. */
record ValueShapes(String alphabet, boolean ragged) {
  private static final int MAX_DEPTH = 6;

  /** The first that suits a declared type is built. */
  private static final List<Class<?>> CONTAINERS =
      List.of(
          ArrayList.class,
          HashSet.class,
          HashMap.class,
          ArrayDeque.class,
          LinkedList.class,
          TreeSet.class,
          TreeMap.class,
          LinkedHashSet.class,
          LinkedHashMap.class);

  TupleShape arguments(Method method, boolean nulls) {
    List<ValueShape> parts = new ArrayList<>();
    for (Type type : method.getGenericParameterTypes()) {
      ValueShape shape = of(type, 0);
      parts.add(nulls && !TypeMatcher.erase(type).isPrimitive() ? new NullableShape(shape) : shape);
    }
    return new TupleShape(method.getName(), parts, null);
  }

  private ValueShape of(Type generic, int depth) {
    if (generic instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0], depth);
    }
    Class<?> type = TypeMatcher.unbox(TypeMatcher.erase(generic));
    if (depth > MAX_DEPTH) {
      throw unknown(generic);
    } else if (NumberShape.HIGHEST.containsKey(type)) {
      return new NumberShape(type);
    } else if (type.isAssignableFrom(Integer.class)) {
      return new NumberShape(int.class);
    } else if (type.isAssignableFrom(String.class) || type == char.class) {
      return new TextShape(type == char.class, alphabet);
    } else if (type == boolean.class) {
      return new ChoiceShape(type, List.of("false", "true"));
    } else if (type.isEnum()) {
      return new ChoiceShape(
          type,
          Arrays.stream(type.getEnumConstants()).map(each -> ((Enum<?>) each).name()).toList());
    } else if (type == LocalDate.class) {
      return new DateShape();
    } else if (type.isArray()) {
      Type component =
          generic instanceof GenericArrayType array
              ? array.getGenericComponentType()
              : type.getComponentType();
      Class<?> row = type.getComponentType();
      boolean grid = !ragged && row.isArray() && !row.getComponentType().isArray();
      return new SequenceShape(type, type, of(component, depth + 1), grid);
    }
    return type.isRecord() ? record(type, depth) : container(generic, type, depth);
  }

  private ValueShape record(Class<?> type, int depth) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    try {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      List<ValueShape> parts =
          components.stream().map(each -> of(each.getGenericType(), depth + 1)).toList();
      return new TupleShape("new " + type.getSimpleName(), parts, canonical);
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private ValueShape container(Type generic, Class<?> type, int depth) {
    Class<?> made =
        CONTAINERS.stream()
            .filter(type::isAssignableFrom)
            .findFirst()
            .orElseThrow(() -> unknown(generic));
    if (!(generic instanceof ParameterizedType parameterized)) {
      throw unknown(generic);
    }
    List<ValueShape> parts =
        Arrays.stream(parameterized.getActualTypeArguments())
            .map(each -> of(each, depth + 1))
            .toList();
    boolean isMap = Map.class.isAssignableFrom(made);
    return new SequenceShape(
        type, made, isMap ? new TupleShape("Map.entry", parts, null) : parts.get(0), false);
  }

  private static BrokenExerciseException unknown(Type type) {
    return new BrokenExerciseException(
        "exercise.md: compare cannot generate an argument of type "
            + TypeMatcher.name(type)
            + ". It knows primitives, strings, big numbers, LocalDate, arrays, collections, maps,"
            + " enums and records. Judge this method with tests.jsh.");
  }
}

package org.lectern.grader.runtime.jvm.run;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.StandIns;

/** Compares the answer's types with the solution's, which come from another class loader. */
public final class TypeMatcher {
  private static final List<Class<?>> WIDENING =
      List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

  private TypeMatcher() {}

  /** A type as the learner would write it. */
  public static String name(Type type) {
    return StandIns.original(type.getTypeName()).replaceAll("\\b[a-z]+\\.", "").replace('$', '.');
  }

  public static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType parameterized) {
      return erase(parameterized.getRawType());
    } else if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    } else if (type instanceof WildcardType wildcard) {
      return erase(wildcard.getUpperBounds()[0]);
    } else if (type instanceof TypeVariable<?> variable) {
      return erase(variable.getBounds()[0]);
    }
    return (Class<?>) type;
  }

  /** A view of an array of any type as a list. */
  public static List<@Nullable Object> elements(Object array) {
    return new AbstractList<>() {
      @Override
      public @Nullable Object get(int index) {
        return Array.get(array, index);
      }

      @Override
      public int size() {
        return Array.getLength(array);
      }
    };
  }

  public static Class<?> unbox(Class<?> type) {
    return MethodType.methodType(type).unwrap().returnType();
  }

  /** What a field of the type holds before it is assigned. */
  public static @Nullable Object defaultValue(Class<?> type) {
    return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
  }

  /** Whether every call that suits the wanted method suits the answer's. */
  static boolean fits(Method answer, Method wanted) {
    Type[] taken = answer.getGenericParameterTypes();
    Type[] given = wanted.getGenericParameterTypes();
    if (taken.length != given.length) {
      return false;
    }
    for (int i = 0; i < taken.length; i++) {
      int from = WIDENING.indexOf(unbox(erase(given[i])));
      if (!isAssignable(given[i], taken[i]) && (from < 0 || WIDENING.indexOf(taken[i]) < from)) {
        return false;
      }
    }
    return wanted.getReturnType() == void.class
        || gives(answer.getGenericReturnType(), wanted.getGenericReturnType());
  }

  static boolean hasSameParameters(Executable answer, Executable wanted) {
    return Arrays.toString(answer.getParameterTypes())
        .equals(Arrays.toString(wanted.getParameterTypes()));
  }

  /** Whether a value of the answer's type can stand for one of the wanted type. */
  static boolean gives(Type answer, Type wanted) {
    boolean wholeNumbers = unbox(erase(answer)) == long.class && unbox(erase(wanted)) == int.class;
    return wholeNumbers
        || isAssignable(answer, wanted)
        || (answer instanceof TypeVariable<?> && erase(wanted) != void.class);
  }

  private static boolean isAssignable(Type from, Type to) {
    Class<?> source = erase(from);
    Class<?> target = erase(to);
    if (source == void.class) {
      return false;
    }
    Class<?> boxed = MethodType.methodType(source).wrap().returnType();
    return (unbox(source) == unbox(target) || inherits(boxed, target)) && argumentsAgree(from, to);
  }

  private static boolean inherits(Class<?> source, Class<?> target) {
    if (source.getName().equals(target.getName()) || target.isAssignableFrom(source)) {
      return true;
    }
    return (source.getSuperclass() != null && inherits(source.getSuperclass(), target))
        || Arrays.stream(source.getInterfaces()).anyMatch(each -> inherits(each, target));
  }

  private static boolean argumentsAgree(Type from, Type to) {
    if (from instanceof ParameterizedType a && to instanceof ParameterizedType b) {
      Type[] first = a.getActualTypeArguments();
      Type[] second = b.getActualTypeArguments();
      for (int i = 0; i < first.length && first.length == second.length; i++) {
        if (first[i] instanceof Class<?> x && second[i] instanceof Class<?> y && !inherits(x, y)) {
          return false;
        }
      }
    }
    return true;
  }
}

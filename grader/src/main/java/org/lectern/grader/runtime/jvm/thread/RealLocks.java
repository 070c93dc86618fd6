package org.lectern.grader.runtime.jvm.thread;

import java.util.regex.Pattern;

/**
 * Tells when a thread must keep its turn. Some classes call metered code while they hold a lock of
 * the JVM's own. Another thread that asked for that lock would wait for it with the turn in hand.
 */
final class RealLocks {
  private static final Pattern LOCKS_ITSELF =
      Pattern.compile(
          "(java\\.io\\.|java\\.lang\\.(StringBuffer|Throwable)"
              + "|java\\.util\\.(Vector|Stack|Hashtable|Properties|Observable"
              + "|Collections\\$Synchronized|concurrent\\.(ConcurrentHashMap|CopyOnWrite))).*");

  private static final ClassValue<Boolean> LOCKING =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return LOCKS_ITSELF.matcher(type.getName()).matches()
              || (type.getSuperclass() != null && get(type.getSuperclass()));
        }
      };

  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private RealLocks() {}

  static boolean areHeld(ThreadControl running) {
    // In synchronized (vector) { ... }, code counts on shutting out the vector's own methods.
    for (Monitors.Monitor monitor : running.held) {
      if (LOCKING.get(monitor.object.getClass())) {
        return true;
      }
    }
    return STACK.walk(
        frames -> frames.takeWhile(RealLocks::isAboveJUnit).anyMatch(RealLocks::holdsLock));
  }

  /** Its many frames hold no lock, and are slow to walk. */
  private static boolean isAboveJUnit(StackWalker.StackFrame frame) {
    return !frame.getDeclaringClass().getName().startsWith("org.junit.platform.");
  }

  private static boolean holdsLock(StackWalker.StackFrame frame) {
    Class<?> type = frame.getDeclaringClass();
    return type.getClassLoader() == null
        ? LOCKING.get(type)
        : type.getName().startsWith("org.apache.derby.")
            || frame.getMethodName().equals("<clinit>");
  }
}

package org.lectern.grader.runtime.jvm.compile;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.MappedSource;

/** Says what a compiler error means. Only the first is shown, since it often causes the others. */
final class CompilerMessages {
  /** A pattern for javac's message, on one line, and what to say in its place. */
  private record Rewording(String pattern, String words) {}

  static final String STRAY_ELSE =
      "this else has no if. Look for a semicolon after the if (...), or for missing braces.";

  private static final List<Rewording> REWORDINGS =
      List.of(
          new Rewording("';' expected", "a semicolon (;) is missing."),
          new Rewording(
              "missing return statement",
              "the method can reach its end without a return. Return a value on every path."),
          new Rewording(
              "variable (\\S+) might not have been initialized",
              "$1 may have no value yet. Give it one on every path, or where you declare it."),
          new Rewording(
              "variable (\\S+) is already defined.*",
              "$1 is already declared. To give it a new value, leave out the type."),
          new Rewording(
              "(method|class|constructor) (\\S+) is already defined.*",
              "the $1 $2 is declared twice. Remove or rename one."),
          new Rewording(
              "cannot assign a value to (?:static )?final variable (\\S+)",
              "$1 is final, so it cannot be given a new value."),
          new Rewording(
              "incompatible types: possible lossy conversion from (\\S+) to (\\S+)",
              "this value has type $1, and putting it where $2 is needed could lose part of it."
                  + " Use $1 there, or cast with ($2)."),
          new Rewording(
              "incompatible types: (int|long|double|char) cannot be converted to boolean",
              "true or false is needed here, but this has type $1. To compare, write == and not =."),
          new Rewording(
              "incompatible types: String cannot be converted to boolean",
              "true or false is needed here, but this is a String. Compare text with equals."),
          new Rewording(
              "incompatible types: String cannot be converted to char",
              "a char is needed here. Write it in single quotes, like 'a'."),
          new Rewording(
              "incompatible types: String cannot be converted to int",
              "an int is needed here, but this is a String. Integer.parseInt reads a number from text."),
          new Rewording(
              "incompatible types: (int|long|double|char|boolean) cannot be converted to String",
              "a String is needed here, but this has type $1. String.valueOf turns it into text."),
          new Rewording(
              "incompatible types: unexpected return value",
              "only a method with a return type can return a value, and this is not in one."),
          new Rewording(
              "incompatible types: missing return value", "this return needs a value after it."),
          new Rewording(
              "incompatible types: void cannot be converted to .*|'void' type not allowed here",
              "this method is void, so it gives no value to use."),
          new Rewording(
              "incompatible types: char cannot be converted to CharSequence",
              "text is needed here, but this is a char. String.valueOf turns it into text."),
          new Rewording(
              "incompatible types: Object cannot be converted to (.+)",
              "this has type Object, but $1 is needed here. If you know that it is one, cast it with ($1)."),
          new Rewording(
              "incompatible types: (.+) cannot be converted to (.+)",
              "this has type $1, but $2 is needed here."),
          new Rewording(
              "unreachable statement",
              "this statement can never run. Look for a return, break or endless loop before it."),
          new Rewording(
              "not a statement",
              "this is not a statement. Assign, print or return the value, or check the spelling."),
          new Rewording(
              "(.+?) (?:is|are) (?:a preview feature|not supported in -source).*",
              "the Java version of this course does not have $1."),
          new Rewording(
              "(\\S+) in .* attempting to assign weaker access privileges; was (\\w+).*",
              "$1 replaces a $2 method, so it must be $2 too. Write $2 before it."),
          new Rewording(
              "'.class' expected",
              "a type stands where a value is needed. Leave types out of a call's arguments."),
          new Rewording(
              "package (\\S+) is not visible.*",
              "$1 is not allowed here. An answer can compute, read its input and print."),
          new Rewording("'else' without 'if'", STRAY_ELSE),
          new Rewording(
              "invalid method declaration; return type required",
              "a method needs a return type, or void, before its name."
                  + " A constructor needs the name of its class."),
          new Rewording(
              "missing method body, or declare abstract",
              "this method has no body. Remove the semicolon after its parentheses."),
          new Rewording(
              "non-static (?:method|variable) (\\S+) cannot be referenced from a static context",
              "$1 belongs to an object, and static code has none. Make it static, or use an object."),
          new Rewording(
              "unreported exception (\\S+); must be caught.*",
              "this can throw $1. Catch it, or add \"throws $1\" to the method."),
          new Rewording(
              "(\\S+) cannot be dereferenced",
              "a value of type $1 has no methods or fields, so no dot can follow it."),
          new Rewording(
              "array required, but (.+) found",
              "[ ] works only on arrays, and this has type $1. Use charAt on a String, get on a List."),
          new Rewording(
              "unexpected type\\s+required: reference\\s+found: +(\\S+)",
              "between < and > Java needs a class, such as Integer for int or Double for double."),
          new Rewording(
              "unexpected type\\s+required: variable.*",
              "only a variable can be assigned to. To compare, write ==."),
          new Rewording(
              "bad operand types for binary operator '(.+)' first type: +(?:char second type: +String|String second type: +char)",
              "$1 cannot compare a char with a String. Write a char in single quotes, like 'a'."),
          new Rewording(
              "bad operand types for binary operator '(.+)' first type: +(.+) second type: +(.+)",
              "the operator $1 does not work between $2 and $3."),
          new Rewording(
              "unclosed character literal|empty character literal|character literal contains.*",
              "single quotes hold exactly one character. Put text in double quotes."),
          new Rewording(
              "illegal escape character", "a backslash in quotes must be written twice: \\\\\\\\"),
          new Rewording(
              "integer number too large.*",
              "this number is too large for an int. End it with L to make it a long."),
          new Rewording(
              "local variables referenced from .* must be final or effectively final",
              "a lambda or inner class cannot use a local variable that changes."),
          new Rewording(
              "(?:method|constructor) (\\S+) in .* cannot be applied to given types;"
                  + " required: +(.+) found: +(.+) reason:.*",
              "$1 takes ($2), but is given ($3)."),
          new Rewording(
              "no suitable (?:method|constructor) found for (\\w+)(\\(.*?\\)).*",
              "there is no $1 that takes $2."),
          new Rewording(
              "(\\S+) is not abstract and does not override abstract method (.+) in (\\S+)",
              "$1 must have the method $2, which $3 asks for."));

  private CompilerMessages() {}

  static CodeRefusedException refusal(
      List<CompileError> errors, MappedSource listing, JavaSource source) {
    CompileError first =
        errors.stream()
            .min(Comparator.comparingInt(error -> typedOffset(error, listing)))
            .orElse(new CompileError("", "this code does not compile", -1));
    String message =
        unwrap(first.message())
            .replaceAll("\\bjava\\.(?:[a-z]+\\.)+(?=[A-Z])", "")
            .replaceAll("\\s+", " ")
            .strip();
    JavaToken token = listing.tokenAt(first.offset());
    if (token == null) {
      return new CodeRefusedException("Your code does not compile: " + message + ".");
    }
    String words =
        CompileErrorDiagnosis.explain(first.code(), message, token, source)
            .orElseGet(() -> reword(message));
    return new CodeRefusedException(token.position(), words);
  }

  /** Takes the wrapper class out of a message. */
  static String unwrap(String message) {
    return message
        .replaceAll("\\s+location: class \\$Answer(?!\\.)", "")
        .replaceAll("\\$Answer\\.", "")
        .replaceAll("(class )?\\$Answer|(method )?\\$statements\\(\\)", "your code");
  }

  private static int typedOffset(CompileError error, MappedSource listing) {
    JavaToken token = listing.tokenAt(error.offset());
    return token == null ? 0 : token.offset();
  }

  private static String reword(String message) {
    for (Rewording rewording : REWORDINGS) {
      Matcher matcher = Pattern.compile("^(?:" + rewording.pattern() + ")$").matcher(message);
      if (matcher.matches()) {
        return matcher.replaceFirst(rewording.words()).replace("(no arguments)", "no arguments");
      }
    }
    return (message.length() > 300 ? message.substring(0, 300) + "..." : message) + ".";
  }
}

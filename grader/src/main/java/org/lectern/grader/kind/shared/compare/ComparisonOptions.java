package org.lectern.grader.kind.shared.compare;

/**
 * What an exercise says about the inputs to generate, and about when two results are the same.
 *
 * @param characters the only ones that generated text may hold; empty for the usual ones
 * @param ragged whether the rows of an array of arrays may differ in length
 * @param negativesMatter whether the tests or assumptions speak of a negative number
 * @param comparesArguments whether the arguments must end up as the solution leaves them
 * @param variesData whether a method that takes a connection also meets other rows than the
 *     sample's
 */
public record ComparisonOptions(
    String characters,
    boolean nulls,
    boolean ragged,
    boolean negativesMatter,
    boolean anyOrder,
    boolean comparesArguments,
    boolean exactSpaces,
    double tolerance,
    boolean variesData) {
  public ComparisonOptions withNegatives(boolean matter) {
    return new ComparisonOptions(
        characters,
        nulls,
        ragged,
        matter,
        anyOrder,
        comparesArguments,
        exactSpaces,
        tolerance,
        variesData);
  }
}

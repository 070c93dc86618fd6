package org.lectern.web.learn.search;

/**
 * What one result of a search leads to: the text under a heading, or an exercise's task.
 *
 * @param path from the site's root, encoded
 * @param trail the chapter and the lesson that it is in
 */
public record SearchSection(
    String path, String trail, String title, boolean exercise, String text) {}

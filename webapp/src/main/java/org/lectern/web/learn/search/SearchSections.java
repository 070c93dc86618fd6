package org.lectern.web.learn.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.lectern.grader.course.Block;
import org.lectern.grader.course.Chapter;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Lesson;
import org.lectern.web.http.PageLink;
import org.lectern.web.http.UrlPaths;

/**
 * Cuts a course into sections. Questions, hints and solutions stay out, as they give answers away.
 */
final class SearchSections {
  private final Course course;
  private final List<SearchSection> sections = new ArrayList<>();
  private final Set<String> placed = new HashSet<>();

  private SearchSections(Course course) {
    this.course = course;
  }

  /** In reading order, lesson by lesson. */
  static List<SearchSection> of(Course course) {
    SearchSections all = new SearchSections(course);
    for (Chapter chapter : course.chapters()) {
      for (Lesson lesson : chapter.lessons()) {
        String trail = chapter.number() + ". " + chapter.title();
        all.addText(lesson, trail);
        all.addExercises(lesson, trail + " › " + lesson.title());
      }
    }
    course.exercises().values().forEach(entry -> all.addTask(entry, PageLink.to(entry).path(), ""));
    return all.sections;
  }

  private void addText(Lesson lesson, String chapter) {
    String page = PageLink.to(lesson).path();
    SearchSection open = new SearchSection(page, chapter, lesson.title(), false, "");
    List<String> texts = new ArrayList<>();
    for (Element part : body(lesson).children()) {
      if (part.is("h2[id]")) {
        add(open, texts);
        texts.clear();
        String path = page + "#" + UrlPaths.encode(part.id());
        open = new SearchSection(path, chapter + " › " + lesson.title(), part.text(), false, "");
      } else {
        texts.add(part.text());
      }
    }
    add(open, texts);
  }

  private static Element body(Lesson lesson) {
    Element body = new Element("body");
    for (Block block : lesson.blocks()) {
      if (block instanceof Block.Prose prose) {
        body.append(prose.html());
      } else if (block instanceof Example example) {
        body.appendElement("p").text(example.code());
      }
    }
    return body;
  }

  private void add(SearchSection head, List<String> texts) {
    String text = String.join(" ", texts).replaceAll("\\s+", " ").strip();
    sections.add(new SearchSection(head.path(), head.trail(), head.title(), head.exercise(), text));
  }

  private void addExercises(Lesson lesson, String trail) {
    for (Block.Placement placement : lesson.blocks(Block.Placement.class)) {
      String id = placement.exerciseId();
      String path = PageLink.to(lesson).path() + "#exercise:" + UrlPaths.encode(id);
      addTask(course.exercise(id).orElseThrow(), path, trail);
    }
  }

  private void addTask(ExerciseEntry entry, String path, String trail) {
    if (placed.add(entry.id())) {
      String task = Jsoup.parse(course.html(entry.task())).text();
      add(new SearchSection(path, trail, entry.title(), true, ""), List.of(task));
    }
  }
}

title: Websites that remember
description: >-
  Learn to build websites backed by a database, with MySQL and Java. Run every example, solve the exercises
  in your browser, and when an answer is wrong, see the smallest case that shows why.
java: 17
chapters:
  - part: The web and Java
    number: 1
    title: How a page is made
    lessons:
      - how-a-page-is-made/request-and-response.md
      - how-a-page-is-made/urls.md
      - how-a-page-is-made/html.md
      - how-a-page-is-made/three-tiers.md
      - how-a-page-is-made/review.md
  - number: 2
    title: A development server
    lessons:
      - development-server/jdk-and-jshell.md
      - development-server/tomcat.md
      - development-server/mysql-client.md
      - development-server/review.md
  - number: 3
    title: First steps in Java
    lessons:
      - first-steps-in-java/variables.md
      - first-steps-in-java/numbers.md
      - first-steps-in-java/strings.md
      - first-steps-in-java/readable-code.md
      - first-steps-in-java/review.md
  - number: 4
    title: Control flow
    lessons:
      - control-flow/if.md
      - control-flow/expressions.md
      - control-flow/switch.md
      - control-flow/loops.md
      - control-flow/break-and-continue.md
      - control-flow/review.md
  - number: 5
    title: Methods and objects
    lessons:
      - methods-and-objects/methods.md
      - methods-and-objects/classes.md
      - methods-and-objects/references.md
      - methods-and-objects/inheritance.md
      - methods-and-objects/exceptions.md
      - methods-and-objects/review.md
  - number: 6
    title: Arrays, lists and maps
    lessons:
      - arrays-lists-and-maps/arrays.md
      - arrays-lists-and-maps/lists.md
      - arrays-lists-and-maps/maps.md
      - arrays-lists-and-maps/sorting.md
      - arrays-lists-and-maps/review.md
  - number: 7
    title: Practical Java
    lessons:
      - practical-java/printf.md
      - practical-java/dates.md
      - practical-java/files.md
      - practical-java/locks.md
      - practical-java/running-programs.md
      - practical-java/well-formed-html.md
      - practical-java/review.md
  - part: MySQL
    number: 8
    title: First queries
    lessons:
      - first-queries/select-and-where.md
  - number: 12
    title: Joins and subqueries
    lessons:
      - joins/joining-two-tables.md
  - part: The browser
    number: 23
    title: First steps in JavaScript
    lessons:
      - first-steps-in-javascript/changing-the-page.md
  - part: Reference
    number: 28
    title: Reference
    lessons:
      - reference/php-to-java.md

title: Websites that remember
description: >-
  Learn to build websites backed by a database, with MySQL and Java. Run every example, solve the exercises
  in your browser, and when an answer is wrong, see the smallest case that shows why.
java: 17
chapters:
  - part: The web and Java
    number: 3
    title: First steps in Java
    lessons:
      - first-steps-in-java/variables.md
  - part: MySQL
    number: 8
    title: First queries
    lessons:
      - first-queries/select-and-where.md
  - number: 12
    title: Joins and subqueries
    lessons:
      - joins/joining-two-tables.md

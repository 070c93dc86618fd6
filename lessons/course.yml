title: Websites that remember
description: >-
  Learn to build websites backed by a database, with MySQL and Java. Run every example, solve the exercises
  in your browser, and when an answer is wrong, see the smallest case that shows why.
java: 17
dialect: mysql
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
      - first-queries/finding-your-way.md
      - first-queries/select-and-where.md
      - first-queries/patterns-and-ranges.md
      - first-queries/missing-values.md
      - first-queries/sorting-and-limiting.md
      - first-queries/review.md
  - number: 9
    title: Defining tables
    lessons:
      - defining-tables/creating-a-table.md
      - defining-tables/keys-and-rules.md
      - defining-tables/changing-a-table.md
      - defining-tables/review.md
  - number: 10
    title: Changing data
    lessons:
      - changing-data/adding-rows.md
      - changing-data/updating-and-deleting.md
      - changing-data/insert-or-update.md
      - changing-data/review.md
  - number: 11
    title: Functions and groups
    lessons:
      - functions-and-groups/calculated-columns.md
      - functions-and-groups/dates.md
      - functions-and-groups/counting-and-totalling.md
      - functions-and-groups/grouping.md
      - functions-and-groups/review.md
  - number: 12
    title: Joins and subqueries
    lessons:
      - joins/joining-two-tables.md
      - joins/keeping-unmatched-rows.md
      - joins/self-joins.md
      - joins/matching-by-name.md
      - joins/subqueries.md
      - joins/union-and-with.md
      - joins/ranking-rows.md
      - joins/review.md
  - number: 13
    title: Indexes and search
    lessons:
      - indexes-and-search/indexes.md
      - indexes-and-search/choosing-an-index.md
      - indexes-and-search/searching-for-words.md
      - indexes-and-search/boolean-mode.md
      - indexes-and-search/review.md
  - number: 14
    title: Designing a database
    lessons:
      - designing-a-database/foreign-keys.md
      - designing-a-database/relationships.md
      - designing-a-database/normal-forms.md
      - designing-a-database/what-to-store.md
      - designing-a-database/review.md
  - number: 15
    title: Running a database
    lessons:
      - running-a-database/transactions.md
      - running-a-database/users.md
      - running-a-database/backups.md
      - running-a-database/csv.md
      - running-a-database/review.md
  - part: Pages backed by a database
    number: 16
    title: Talking to MySQL
    lessons:
      - talking-to-mysql/reading-rows.md
      - talking-to-mysql/connections.md
      - talking-to-mysql/changing-rows.md
      - talking-to-mysql/transactions.md
      - talking-to-mysql/any-query.md
      - talking-to-mysql/review.md
  - number: 17
    title: Injection
    lessons:
      - injection/sql-injection.md
      - injection/awkward-queries.md
      - injection/html-injection.md
      - injection/trust-no-input.md
      - injection/review.md
  - number: 18
    title: Forms
    lessons:
      - forms/first-servlet.md
      - forms/get-and-post.md
      - forms/kinds-of-field.md
      - forms/mistakes.md
      - forms/reloading.md
      - forms/uploads.md
      - forms/converter.md
      - forms/review.md
  - number: 19
    title: Templates
    lessons:
      - templates/first-view.md
      - templates/repeat-and-choose.md
      - templates/formats-and-links.md
      - templates/includes.md
      - templates/forward.md
      - templates/review.md
  - number: 20
    title: Cookies, sessions and log-in
    lessons:
      - cookies-and-sessions/cookies.md
      - cookies-and-sessions/sessions.md
      - cookies-and-sessions/http-authentication.md
      - cookies-and-sessions/passwords.md
      - cookies-and-sessions/logging-in.md
      - cookies-and-sessions/stolen-sessions.md
      - cookies-and-sessions/forged-requests.md
      - cookies-and-sessions/review.md
  - number: 21
    title: Structuring an application
    lessons:
      - structuring-an-application/modules.md
      - structuring-an-application/errors-and-logs.md
      - structuring-an-application/jobs.md
      - structuring-an-application/unit-tests.md
      - structuring-an-application/projects.md
      - structuring-an-application/threads.md
      - structuring-an-application/review.md
  - number: 22
    title: Three small applications
    lessons:
      - three-applications/address-book.md
      - three-applications/edit-and-delete.md
      - three-applications/book-search.md
      - three-applications/book-entry.md
      - three-applications/paged-search.md
      - three-applications/review.md
  - part: The browser
    number: 23
    title: First steps in JavaScript
    lessons:
      - first-steps-in-javascript/changing-the-page.md
      - first-steps-in-javascript/values.md
      - first-steps-in-javascript/control-flow.md
      - first-steps-in-javascript/errors.md
      - first-steps-in-javascript/the-dom.md
      - first-steps-in-javascript/review.md
  - number: 24
    title: Functions, objects and arrays
    lessons:
      - functions-objects-and-arrays/functions.md
      - functions-objects-and-arrays/objects-and-arrays.md
      - functions-objects-and-arrays/array-methods.md
      - functions-objects-and-arrays/classes.md
      - functions-objects-and-arrays/review.md
  - number: 25
    title: Validation
    lessons:
      - validation/patterns.md
      - validation/groups.md
      - validation/in-the-browser.md
      - validation/patterns-in-java.md
      - validation/on-the-server.md
      - validation/review.md
  - number: 26
    title: Ajax and widgets
    lessons:
      - ajax-and-widgets/fetch.md
      - ajax-and-widgets/sending.md
      - ajax-and-widgets/xhr-and-xml.md
      - ajax-and-widgets/ticker.md
      - ajax-and-widgets/libraries.md
      - ajax-and-widgets/print.md
      - ajax-and-widgets/review.md
  - part: Capstone
    number: 27
    title: A social network
    lessons:
      - social-network/plan.md
      - social-network/sign-up.md
      - social-network/name-check.md
      - social-network/log-in.md
      - social-network/profiles.md
      - social-network/following.md
      - social-network/messages.md
      - social-network/review.md
  - part: More databases
    number: 28
    title: SQL on Derby
    lessons:
      - sql-on-derby/standard-sql.md
      - sql-on-derby/numbers-and-groups.md
      - sql-on-derby/fetch-first.md
      - sql-on-derby/identity-columns.md
      - sql-on-derby/sequences.md
      - sql-on-derby/merge.md
      - sql-on-derby/views.md
      - sql-on-derby/triggers.md
      - sql-on-derby/ij.md
      - sql-on-derby/embedded.md
      - sql-on-derby/jdbc.md
      - sql-on-derby/review.md
  - number: 29
    title: Programs in the database
    lessons:
      - programs-in-the-database/views.md
      - programs-in-the-database/procedures.md
      - programs-in-the-database/functions.md
      - programs-in-the-database/variables-and-loops.md
      - programs-in-the-database/cursors-and-handlers.md
      - programs-in-the-database/signal.md
      - programs-in-the-database/triggers.md
      - programs-in-the-database/json.md
      - programs-in-the-database/review.md
  - part: Reference
    number: 30
    title: Reference
    lessons:
      - reference/mysql-functions.md
      - reference/stopwords.md
      - reference/php-to-java.md
      - reference/glossary.md

title: Plots & pots
description: A small course for the site's tests.
chapters:
  - part: Outdoors
    title: The garden
    lessons:
      - garden/plants.md
      - garden/quiz.md

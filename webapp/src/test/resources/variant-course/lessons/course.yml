title: Trees
chapters:
  - title: Trees
    lessons: [trees.md]

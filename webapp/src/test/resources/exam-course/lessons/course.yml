title: Exams
chapters:
  - title: Shapes
    lessons: [shapes.md]

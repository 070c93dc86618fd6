title: Seeds
chapters:
  - title: Garden
    lessons: [garden/seeds.md]

CREATE TABLE marks (mark INT);

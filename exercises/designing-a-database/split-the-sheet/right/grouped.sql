INSERT INTO teachers SELECT teacher, MIN(room) FROM pupils GROUP BY teacher;
ALTER TABLE pupils DROP room;

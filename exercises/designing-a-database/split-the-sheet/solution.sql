INSERT INTO teachers (teacher, room)
SELECT DISTINCT teacher, room FROM pupils;

ALTER TABLE pupils DROP COLUMN room;

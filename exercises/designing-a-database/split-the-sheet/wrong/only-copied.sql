-- The room is now stored in even more places. Finish by dropping it from pupils.
INSERT INTO teachers SELECT DISTINCT teacher, room FROM pupils;

SELECT pupil.name, mentor.name
FROM carers pupil
JOIN carers mentor ON pupil.mentor_id = mentor.id;

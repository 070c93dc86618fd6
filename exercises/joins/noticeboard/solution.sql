SELECT pupil.name, COALESCE(mentor.name, 'nobody') AS mentor
FROM carers pupil
LEFT JOIN carers mentor ON pupil.mentor_id = mentor.id;

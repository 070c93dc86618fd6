-- COALESCE has nothing to fill, since an inner join drops a carer with no mentor. Use LEFT JOIN.
SELECT pupil.name, COALESCE(mentor.name, 'nobody') FROM carers pupil JOIN carers mentor ON pupil.mentor_id = mentor.id;

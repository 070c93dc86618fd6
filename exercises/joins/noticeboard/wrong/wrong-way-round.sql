-- This shows each carer's pupils. It is the pupil's mentor_id that points at the mentor's id.
SELECT pupil.name, COALESCE(mentor.name, 'nobody') FROM carers pupil LEFT JOIN carers mentor ON pupil.id = mentor.mentor_id;

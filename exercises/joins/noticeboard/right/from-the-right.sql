SELECT p.name, IF(m.id IS NULL, 'nobody', m.name) FROM carers m RIGHT JOIN carers p ON m.id = p.mentor_id;

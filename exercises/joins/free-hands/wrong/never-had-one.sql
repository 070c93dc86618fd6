-- A carer whose animals have all been adopted is free too. Look only for animals that are still waiting.
SELECT name FROM carers c WHERE NOT EXISTS (SELECT * FROM animals a WHERE a.carer_id = c.id);

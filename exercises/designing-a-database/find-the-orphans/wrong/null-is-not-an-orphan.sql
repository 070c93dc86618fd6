-- A loan with no tool_id has no partner either, but it is not an orphan. Leave it out.
SELECT l.id, l.borrower FROM loans l LEFT JOIN tools t ON l.tool_id = t.id WHERE t.id IS NULL;

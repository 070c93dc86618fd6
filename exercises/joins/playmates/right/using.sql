SELECT x.name, y.name FROM animals y JOIN animals x USING (species) WHERE y.id > x.id AND COALESCE(x.adopted, y.adopted) IS NULL;
